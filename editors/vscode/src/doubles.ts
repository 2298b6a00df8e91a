// VS Code answers for Markdown and HTML too, and shows the answers of all providers together. It
// knows nothing of a site's routes or IDs, so ours are wanted, less those that it gives already.
import { commands, CompletionItemKind, extensions, Uri } from 'vscode'
import type { CompletionItem, CompletionList, Hover, Location, LocationLink } from 'vscode'
import type { Position, ProviderResult, TextDocument } from 'vscode'
import type { Middleware } from 'vscode-languageclient/node'
import { isBuiltIn } from './documents.js'

type Place = Location | LocationLink

/** The files whose headings VS Code lists among the workspace's symbols. */
const markdownName = /\.(md|mkd|mdwn|mdown|markdown|markdn|mdtxt|mdtext|workbook)$/i

export function withoutDoubles(): Middleware {
  /** The questions that are out to all providers. We are one of those, and then stay silent. */
  const asking = new Set<string>()

  /** Our answers, and what the other providers give for `command`. */
  async function both<Ours, Theirs>(
    command: string,
    document: TextDocument,
    position: Position,
    ask: () => ProviderResult<Ours>,
  ): Promise<[Ours?, Theirs?]> {
    const key = [command, document.uri, position.line, position.character].join(' ')
    if (asking.has(key)) return []
    const ours = (await ask()) ?? undefined
    const isEmpty = !ours || (Array.isArray(ours) && ours.length === 0)
    if (isEmpty || !isBuiltIn(document)) return [ours]
    asking.add(key)
    try {
      return [ours, await commands.executeCommand<Theirs>(command, document.uri, position)]
    } finally {
      asking.delete(key)
    }
  }

  return {
    async provideCompletionItem(document, position, context, token, next) {
      const [ours, theirs] = await both<CompletionItem[] | CompletionList, CompletionList>(
        'vscode.executeCompletionItemProvider',
        document,
        position,
        () => next(document, position, context, token),
      )
      if (!ours || !theirs) return ours
      const outcomeOf = (item: CompletionItem): string => lineAfter(item, document, position)
      // Plain words of the text are offered only when no provider has anything.
      const offers = theirs.items.filter(({ kind }) => kind !== CompletionItemKind.Text)
      const known = new Set(offers.map(outcomeOf))
      const isNew = (item: CompletionItem): boolean => !known.has(outcomeOf(item))
      return Array.isArray(ours) ? ours.filter(isNew) : { ...ours, items: ours.items.filter(isNew) }
    },

    async provideDefinition(document, position, token, next) {
      const [ours, theirs] = await both<Place | Place[], Place[]>(
        'vscode.executeDefinitionProvider',
        document,
        position,
        () => next(document, position, token),
      )
      const known = new Set(theirs?.map(lineOf))
      return [ours ?? []].flat().filter((place) => !known.has(lineOf(place))) as Location[]
    },

    async provideReferences(document, position, context, token, next) {
      const [ours, theirs] = await both<Location[], Location[]>(
        'vscode.executeReferenceProvider',
        document,
        position,
        () => next(document, position, context, token),
      )
      const isKnown = ({ uri, range }: Location): boolean =>
        !!theirs?.some((each) => each.uri.path === uri.path && each.range.intersection(range))
      return ours?.filter((place) => !isKnown(place))
    },

    async provideHover(document, position, token, next) {
      const [ours, theirs = []] = await both<Hover, Hover[]>(
        'vscode.executeHoverProvider',
        document,
        position,
        () => next(document, position, token),
      )
      const picture = ours && pictureIn(ours)
      return picture && theirs.some((each) => pictureIn(each) === picture) ? undefined : ours
    },

    // A rename has one provider. On the name of a heading's tag, that is to be VS Code's own.
    prepareRename(document, position, token, next) {
      const isOnTag =
        document.languageId === 'html' && document.getWordRangeAtPosition(position, /<\/?\w+/)
      return isOnTag ? undefined : next(document, position, token)
    },

    async provideWorkspaceSymbols(query, token, next) {
      const symbols = await next(query, token)
      if (!extensions.getExtension('vscode.markdown-language-features')?.isActive) return symbols
      return symbols?.filter(({ location }) => !markdownName.test(location.uri.path))
    },
  }
}

/** The line up to the cursor once `item` is accepted. Providers differ in how much they replace. */
function lineAfter(item: CompletionItem, document: TextDocument, position: Position): string {
  const { label, insertText = typeof label === 'string' ? label : label.label } = item
  const range = item.range ?? document.getWordRangeAtPosition(position)
  const replaced = range && 'inserting' in range ? range.inserting : range
  const before = document.lineAt(position).text.slice(0, (replaced?.start ?? position).character)
  return before + (typeof insertText === 'string' ? insertText : insertText.value)
}

/** The path of the picture that a hover shows. VS Code writes `[![](URI|width=300)](URI)`. */
function pictureIn({ contents }: Hover): string | undefined {
  const text = contents.map((part) => (typeof part === 'string' ? part : part.value)).join('\n')
  const uri = /^\[?!\[\]\(<?(file:[^|>\n]+)/m.exec(text)?.[1]
  return uri && Uri.parse(uri).path
}

function lineOf(place: Place): string {
  if ('uri' in place) return `${place.range.start.line} ${place.uri}`
  return `${(place.targetSelectionRange ?? place.targetRange).start.line} ${place.targetUri}`
}
