import { invalidOption } from '@tocsmith/core/adapter'
import { loadProject } from '@tocsmith/site/internal/node'
import type { Invocation } from '../invocation/invocation.js'
import { refuseOperands } from './operands.js'

export async function run(invocation: Invocation): Promise<void> {
  refuseOperands('lsp', invocation.operands, 'the editor tells it of the files')
  const { values, reporter } = invocation
  const { config, noConfig, stdio, nodeIpc } = values
  if (nodeIpc ? !process.send : !stdio) {
    throw invalidOption('an editor starts this command; set it to run "tocsmith lsp --stdio"')
  }
  const { serve } = await import('@tocsmith/language-server/internal')
  const onError = (error: Error): void => reporter.error(error)
  // The protocol's library reads --clientProcessId from the process's arguments by itself.
  serve((folder) => loadProject(folder, { config, noConfig, onError }), nodeIpc ? 'node-ipc' : {})
}
