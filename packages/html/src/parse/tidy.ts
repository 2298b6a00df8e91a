import * as is from './elements.js'
import { commentNode, normalize } from './node.js'
import { plainRuns } from './plain-runs.js'
import { Sieve } from './sieve.js'
import { spells, type Tag } from './tag.js'
import { TidyTree, untidy } from './tidy-tree.js'
import { tokenize, type Content, type TreeBuilder } from './tokenize.js'

const standardDoctype = /^<!doctype html(>| public "-\/\/W3C\/\/DTD XHTML 1)/i

/**
 * Parse HTML that needs next to no repair, as nearly all generated pages are, several times faster
 * than the standard's full algorithm. For anything else the result is `undefined`.
 */
export function parseTidy(source: string, skim = false): Sieve | undefined {
  const sieve = new Sieve(source, skim)
  const builder = new TidyBuilder(source, sieve)
  try {
    tokenize(source, builder)
    builder.tree.finish(source.length)
    return sieve
  } catch (error) {
    if (error === untidy) return undefined
    throw error
  }
}

class TidyBuilder implements TreeBuilder {
  readonly tree: TidyTree
  readonly #source: string
  readonly #sieve: Sieve
  /** The offset after the last `<pre>` or `<textarea>`, where a browser drops a line end. */
  #firstLine = -1

  constructor(source: string, sieve: Sieve) {
    this.#source = source
    this.#sieve = sieve
    this.tree = new TidyTree(source, sieve)
  }

  get inForeign(): boolean {
    // Whether CDATA is text there depends on the element, which the full algorithm knows.
    if (this.tree.foreign) throw untidy
    return false
  }

  take(at: number): number {
    const source = this.#source
    const next = source[at + 1]
    if (next === '/') return this.#takeEndTag(at)
    const run = this.#runFor(next)
    if (!run) return at
    run.lastIndex = at
    if (!run.test(source)) return at
    const end = run.lastIndex
    this.#sieve.destinations.noteRun(at, end)
    return end
  }

  /** By the first letter of a tag's name: the run that would leave no trace in the tree here. */
  #runFor(letter: string | undefined): RegExp | undefined {
    const { tree } = this
    if (!tree.isInPlainBody || !this.#sieve.keepsOnlyLinks(tree.current)) return undefined
    const { name, flags } = tree.current
    if (flags & is.TABLE_FRAME) {
      return name === 'tbody' || name === 'thead' ? plainRuns.rows : undefined
    }
    if (letter === 'd') return name === 'dl' ? plainRuns.terms : undefined
    if (letter === 'l') return name === 'ul' || name === 'ol' ? plainRuns.items : undefined
    if (letter === 'p') {
      const matters = tree.isInParagraph || this.#sieve.awaitsContent(tree.current)
      return matters ? undefined : plainRuns.paragraphs
    }
    const mayBePhrase = letter === 'a' || letter === 's' || letter === 'c' || letter === 'e'
    return mayBePhrase ? plainRuns.phrases : undefined
  }

  /** Nearly every end tag is that of the innermost element, plainly written. */
  #takeEndTag(at: number): number {
    const source = this.#source
    const { name } = this.tree.current
    if (name === undefined || source[at + name.length + 2] !== '>') return at
    if (!spells(source, at + 2, name)) return at
    const end = at + name.length + 3
    this.tree.close(name, at, end)
    return end
  }

  startTag(tag: Tag): Content {
    const { name, flags } = tag.kind
    this.tree.open(tag)
    if (this.tree.foreign) return 'markup'
    if (name === 'pre' || name === 'textarea') this.#firstLine = tag.end
    if (!(flags & is.RAW)) return 'markup'
    return name === 'script' ? 'script' : flags & is.ESCAPABLE ? 'escapable' : 'raw'
  }

  endTag({ kind, start, end }: Tag): void {
    this.tree.close(kind.name, start, end)
  }

  text(start: number, end: number, content: Content): void {
    const source = this.#source
    if (start === this.#firstLine) {
      if (source[start] === '\r') start++
      if (source[start] === '\n') start++
    }
    const node = start < end ? this.tree.text(start, end) : undefined
    if (node && (content === 'raw' || content === 'script')) node.decodedValue = normalize(node.raw)
  }

  comment(text: string, start: number, end: number): void {
    const { current } = this.tree
    if (this.#sieve.keepsComment(text, current)) current.append(commentNode(text, start, end))
  }

  doctype(text: string): void {
    const { tree } = this
    if (tree.current.name) throw untidy
    tree.quirks = tree.quirks && standardDoctype.test(text) ? false : undefined
  }
}
