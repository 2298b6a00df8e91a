import type { Reader } from '@tocsmith/language-server/internal'
import { Disposable, languages, workspace, type TextDocument } from 'vscode'
import type { Client } from './client.js'
import { everyDocument, isBuiltIn } from './documents.js'
import { onRulesChange } from './rules.js'

/** Symbols, which make the outline and the breadcrumbs, and folds. */
export function provideOutline(client: Client): Disposable {
  const convert = client.protocol2CodeConverter

  /** VS Code asks unbidden, so a fault goes to the log and not into a message. */
  function log(error: Error): null {
    client.error(error.message, undefined, false)
    return null
  }

  const register = (): Disposable =>
    Disposable.from(
      languages.registerDocumentSymbolProvider(
        everyDocument,
        {
          async provideDocumentSymbols(document, token) {
            const request = client.ask('tocsmith/symbols', document, readersFor(document))
            return convert.asDocumentSymbols(await request.catch(log), token)
          },
        },
        { label: 'tocsmith' },
      ),
      languages.registerFoldingRangeProvider(everyDocument, {
        async provideFoldingRanges(document, _, token) {
          const request = client.ask('tocsmith/folds', document, readersFor(document))
          return convert.asFoldingRanges(await request.catch(log), token)
        },
      }),
    )

  let providers = register()
  // VS Code keeps a document's symbols until its text or its providers change.
  const listener = onRulesChange(() => {
    providers.dispose()
    providers = register()
  })
  return Disposable.from(listener, { dispose: () => providers.dispose() })
}

function readersFor(document: TextDocument): { readers: Reader[] } {
  const choice = workspace.getConfiguration('tocsmith', document).get('outline')
  if (choice === 'off') return { readers: [] }
  if (choice === 'on') return { readers: ['rules', 'markup', 'code'] }
  return { readers: isBuiltIn(document) ? ['rules'] : ['rules', 'markup'] }
}
