// The language server's process. It serves as `tocsmith lsp` does.
import { serve } from '@tocsmith/language-server/internal'
import { loadProject } from '@tocsmith/site/internal/node'

// Standard error goes to the extension's output channel.
const onError = (error: Error): void => console.error(error.message)

serve((folder) => loadProject(folder, { onError }), 'node-ipc')
