import { messageOf } from '@tocsmith/core/internal'
import { isPage } from '@tocsmith/formats/internal'
import { LSPErrorCodes, ResponseError, SymbolKind } from 'vscode-languageserver'
import type { Connection, DocumentSymbol } from 'vscode-languageserver'
import { writeList } from './contents-list.js'
import { EditorRules, type Reading } from './editor-rules.js'
import type { About, ExtensionRequests, OutlineParams } from './extension-protocol.js'
import { foldingRanges } from './folding.js'
import { editSection, sectionsOf } from './section-tree.js'
import type { Session } from './session.js'
import { languageOf, type File, type Snapshot } from './snapshot.js'
import { documentSymbols } from './symbols.js'
import { View } from './view.js'

type Answer<Method extends keyof ExtensionRequests> = (
  file: File,
  params: ExtensionRequests[Method]['params'],
  view: View,
) => Promise<ExtensionRequests[Method]['result'] | undefined>

export function answerExtension(connection: Connection, session: Session): void {
  const rules = new EditorRules((message) => session.warn(message))

  function on<Method extends keyof ExtensionRequests>(
    method: Method,
    answer: Answer<Method>,
  ): void {
    connection.onRequest(method, async (params: ExtensionRequests[Method]['params']) => {
      try {
        const view = new View(session)
        const file = view.buffer(params.textDocument.uri)
        return (file && (await answer(file, params, view))) ?? null
      } catch (error) {
        return new ResponseError(LSPErrorCodes.RequestFailed, messageOf(error))
      }
    })
  }

  async function wanted(
    file: File,
    params: OutlineParams,
    view: View,
  ): Promise<Reading | undefined> {
    const reading = await rules.readingOf(file, view, params.settings)
    return reading && params.readers.includes(reading.reader) ? reading : undefined
  }

  /** A page is edited as a page whatever the editor's rules say, or its links could not follow. */
  async function editable(
    file: File,
    { settings }: About,
    view: View,
  ): Promise<Snapshot | undefined> {
    const language = languageOf(file, (await view.projectOf(file)).options)
    if (language && isPage(language)) return view.read(file)
    return (await rules.readingOf(file, view, settings))?.read()
  }

  on('tocsmith/symbols', async (file, params, view) => {
    const reading = await wanted(file, params, view)
    const snapshot = await reading?.read()
    return snapshot && withFileEnds(documentSymbols(snapshot), snapshot, reading!)
  })
  on('tocsmith/folds', async (file, params, view) => {
    const snapshot = await (await wanted(file, params, view))?.read()
    return snapshot && foldingRanges(snapshot)
  })
  on('tocsmith/sections', async (file, params, view) => {
    const snapshot = await editable(file, params, view)
    return snapshot ? sectionsOf(snapshot) : undefined
  })
  on('tocsmith/editSection', async (file, params, view) => {
    const snapshot = await editable(file, params, view)
    return snapshot ? editSection(snapshot, params, view) : undefined
  })
  on('tocsmith/list', async (file, params, view) => {
    const snapshot = await view.read(file)
    return snapshot && writeList(snapshot, params, view)
  })
}

/** regexpOutline's two entries for jumping to the ends of a file. They hold no text. */
function withFileEnds(
  symbols: DocumentSymbol[],
  snapshot: Snapshot,
  { showTOF, showEOF }: Reading,
): DocumentSymbol[] {
  function at(offset: number, name: string, detail: string): DocumentSymbol {
    const range = snapshot.rangeOf({ start: offset, end: offset })
    return { name, detail, kind: SymbolKind.File, range, selectionRange: range }
  }

  return [
    ...(showTOF ? [at(0, 'TOF', 'top of file')] : []),
    ...symbols,
    ...(showEOF ? [at(snapshot.document.source.length, 'EOF', 'end of file')] : []),
  ]
}
