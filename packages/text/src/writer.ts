import { TocsmithError } from '@tocsmith/core'
import { collapseSpace } from '@tocsmith/core/internal'
import type { Section } from './document.js'
import { BLANK, runEnd, runStart } from './runs.js'
import type { Span } from './span.js'
import type { Splice } from './splice.js'
import type { Ties } from './ties.js'

/** The text of a section and its subsections, without the blank lines or the line end after it. */
export interface Extent extends Span {
  /** Where it ends without what a file may collect at its end, such as link definitions. */
  bodyEnd: number
  /** No section follows, so what comes after `bodyEnd` is the file's and not the section's. */
  final?: boolean
  /** Where a first subsection goes, if not at the end: inside a wrapping element. */
  inside?: number
}

/** The text from `start` to `end`, as far as the end of its last line that is not blank. */
export function toExtent(source: string, start: number, end: number): Extent {
  const last = runEnd(source, ' \t', runStart(source, BLANK, end, start), end)
  return { start, end: last, bodyEnd: last }
}

/** Marks that belong together, such as `{% if %}`, `{% else %}` and `{% endif %}`. */
export interface Pair {
  /** In order. The first opens, and the last closes. */
  marks: Span[]
  /**
   * - `box`: a section that starts inside it ends with it, as in `:::`.
   * - `wrapper`: a section that starts inside it may go on after it, as with `{% if %}`.
   * - `verbatim`: what looks like a heading inside it is none, as in `$$`.
   */
  kind: 'box' | 'wrapper' | 'verbatim'
}

export interface TitleOptions {
  /** The title is in the file's own syntax, and is written as it is. */
  markup?: boolean
  /** Is told the source of each piece of the old title's markup that the new one has no place for. */
  onDrop?: (source: string) => void
}

/**
 * What restructuring needs from a format, bound to one document. Sections move as whole lines,
 * `startLine ?? line` to `endLine`; lines that lie in no section, such as `\appendix`, stay put.
 *
 * Splices are offsets into that document's source, and use its line ends. Those for different
 * headings never overlap, and lie within the heading's section. Whatever the format cannot do
 * throws `impossibleEdit`.
 *
 * Check a result by its tree and not by its level numbers, which in reStructuredText and LaTeX
 * depend on the other headings. For the same reason, put a heading exactly one level below its
 * new parent, or at the level of its new siblings.
 */
export interface Writer {
  /**
   * Rewrite one heading at `level` in the file's own style, with its body if that is indented.
   * Subsections are not touched. No splice if the level is the one it has.
   */
  relevel(heading: Section, level: number): Splice[]
  /** A heading's title as the file has it, on one line: what `retitle` replaces under `markup`. */
  titleOf(heading: Section): string
  /**
   * Give a heading another title, and keep its explicit ID and its tags. `title` is plain text on
   * one line, and reads back as it is, but for quotes that the format curls. The old title's
   * pictures and the like stay, and so does its markup around words that `title` still has.
   */
  retitle(heading: Section, title: string, options?: TitleOptions): Splice[]
  /** The lines of a new heading, without line ends. `title` is as for `retitle`. */
  create(title: string, level: number, options?: TitleOptions): string[]
  /** A section that follows other text needs a blank line above it. */
  blankBefore: boolean
  /** A heading must not be more than one level below its parent. */
  gapless?: boolean
  /** Sections start anywhere in a line, and indentation is part of the gap between them. */
  inline?: boolean
  /** A comma after a section parts it from the next, and stays in its place. */
  commas?: boolean
  /** The last line that a section may take, where the rest must stay last: `\end{document}`. */
  lastLine?: number
  /**
   * Throws if the lines of `heading` cannot be taken out, or cannot be put before, after or under
   * `target`: it shares a line with other text, say, or the two have different parent elements.
   */
  checkMove?(heading: Section, target?: Section): void
  /** What is wrong with an edited text, where its outline would not show it. */
  faultIn?(text: string): string | undefined
  /** For a format whose sections are not just their lines. */
  extentOf?(heading: Section): Extent
  /**
   * What the rest of the file needs of `span`. A delete keeps it, and a copy goes without it, but
   * for what is `inner`: part of a larger block.
   */
  sharedIn?(span: Span): (Span & { inner?: boolean })[]
  /** What no edit may split. `prose` is the document with its code blocks blotted out. */
  pairsIn?(prose: string): Pair[]
  /** What must still find its definition after an edit. `prose` may be that of an edited text. */
  tiesIn?(prose: string): Ties
  /** What an edited text changes for the worse, where that is no reason to refuse it. */
  warningsOn?(text: string): string[]
}

export function impossibleEdit(reason: string, line?: number): TocsmithError {
  return new TocsmithError('impossible-edit', reason, { line })
}

/** Refuse a level that the format called `name` does not have. */
export function checkLevel(name: string, level: number, deepest: number, line?: number): void {
  if (level < 1) throw impossibleEdit(`${name} has no heading above level 1`, line)
  if (level > deepest) throw impossibleEdit(`${name} has no heading below level ${deepest}`, line)
}

/** `title` on one line. One that is empty or not all text is refused. */
export function checkTitle(title: string, line?: number): string {
  const text = collapseSpace(title)
  if (!text) throw impossibleEdit('a title needs some text', line)
  if (/\p{Cc}/u.test(text)) throw impossibleEdit('a title cannot hold a control character', line)
  return text
}
