import {
  findLanguage,
  readDocument,
  referencesOrNone,
  referrerOf,
  toTargets,
  type OutlineOptions,
  type OutlineSettings,
  type Referrer,
  type Targets,
} from '@tocsmith/formats/internal'
import type { SourceFinding } from '@tocsmith/site/internal'
import {
  inOrder,
  Lines,
  type Document,
  type Language,
  type References,
  type Section,
  type Span,
  type Splice,
} from '@tocsmith/text'
import type { Position, Range, TextEdit } from 'vscode-languageserver'

/** A text as the editor or the disk has it at one moment. */
export interface File {
  uri: string
  /** Absent for a buffer that has no place on disk. */
  path?: string
  /** `null` for a file that is not open. */
  version: number | null
  text: string
  languageId?: string
}

/** Those of `files` that have a place on disk. */
export function byIdentity(files: File[], identityOf: (path: string) => string): Map<string, File> {
  return new Map(files.flatMap((file) => (file.path ? [[identityOf(file.path), file]] : [])))
}

/** What editors call a language, where the registry has another name. */
const editorNames = new Map([
  ['javascriptreact', 'javascript'],
  ['typescriptreact', 'tsx'],
  ['shellscript', 'sh'],
  ['c-sharp', 'csharp'],
  ['plaintex', 'latex'],
  ['quarto', 'markdown'],
  ['rmd', 'markdown'],
])

/** How far past the start of a heading its title is looked for. */
const MAX_MARKUP = 200

/** The file's name decides first, as it does for the command. */
export function languageOf(file: File, { rules }: OutlineOptions): Language | undefined {
  const { path = file.uri, text, languageId = '' } = file
  const lang = editorNames.get(languageId) ?? languageId
  return findLanguage({ path, rules }, text) ?? findLanguage({ lang, rules })
}

export async function takeSnapshot(file: File, settings: OutlineSettings): Promise<Snapshot> {
  return new Snapshot(file, await readDocument(file.text, settings))
}

/** One version of a file, read. Offsets are those of `document.source`. */
export class Snapshot {
  readonly file: File
  readonly document: Document
  /** What the editor was last told about this version. */
  findings: SourceFinding[] = []
  /** The length of a byte order mark, which the editor counts and the document lacks. */
  readonly #mark: number
  #lines?: Lines
  #targets?: Targets

  constructor(file: File, document: Document) {
    this.file = file
    this.document = document
    this.#mark = file.text.length - document.source.length
  }

  get lines(): Lines {
    return (this.#lines ??= new Lines(this.document.source))
  }

  references(): Promise<References> {
    return referencesOrNone(this.document)
  }

  async targets(): Promise<Targets> {
    return (this.#targets ??= toTargets(this.document, await this.references()))
  }

  async referrer(): Promise<Referrer> {
    return referrerOf(this.document, await this.references())
  }

  /** The same file, as it would be with another text. */
  async with(text: string): Promise<Snapshot> {
    const file = { ...this.file, uri: this.file.uri, text }
    return new Snapshot(file, await readDocument(text, this.document.settings))
  }

  /** The offset of a place whose line and column count from 1. */
  offsetOf({ line, column }: { line: number; column: number }): number {
    return Math.min(this.lines.startOf(line) + Math.max(column - 1, 0), this.lines.endOf(line))
  }

  offsetAt({ line, character }: Position): number {
    return this.offsetOf({ line: line + 1, column: character + 1 - (line ? 0 : this.#mark) })
  }

  rangeOf({ start, end }: Span): Range {
    return { start: this.#positionAt(start), end: this.#positionAt(end) }
  }

  editsOf(splices: Splice[]): TextEdit[] {
    return inOrder(splices).map((splice) => ({ range: this.rangeOf(splice), newText: splice.text }))
  }

  /** A heading's title as written, or about as much of its line where markup hides the words. */
  titleOf(heading: Section): Span {
    const { titleStart, titleEnd } = heading
    if (titleStart !== undefined) return { start: titleStart, end: titleEnd! }
    const { text, line } = heading
    const start = this.offsetOf(heading)
    const end = Math.min(this.lines.endOf(line), start + text.length + MAX_MARKUP)
    const written = this.document.source.slice(start, end)
    // A start tag may hold the same words in an attribute.
    const skipped = /^<h\d[^<>]*>/i.exec(written)?.[0].length ?? 0
    const at = written.indexOf(text, skipped)
    return at < 0 ? { start, end } : { start: start + at, end: start + at + text.length }
  }

  /** The heading on the line of `offset`. Of several, the last that starts by then. */
  headingAt(offset: number): Section | undefined {
    const { line, column } = this.lines.locate(offset)
    const onLine = this.document.headings.filter((heading) => heading.line === line)
    return onLine.findLast((heading) => heading.column <= column) ?? onLine[0]
  }

  #positionAt(offset: number): Position {
    const { line, column } = this.lines.locate(offset)
    return { line: line - 1, character: column - 1 + (line > 1 ? 0 : this.#mark) }
  }
}
