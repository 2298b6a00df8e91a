import { Finder } from '@tocsmith/text'
import { ASTERISK, BACKTICK, COLON, DASH, EQUALS, HASH, LEFT_BRACE } from '../syntax/characters.js'
import { DOLLAR, LESS_THAN, PIPE, TILDE, UNDERSCORE } from '../syntax/characters.js'
import { isLetter, skipSpace, trimSpace } from '../syntax/characters.js'
import { definitionsOf } from '../syntax/definitions.js'
import { dialects, type Dialect } from '../syntax/dialects.js'
import { frontMatterEnd } from '../syntax/front-matter.js'
import type { Leaf, Scan } from '../syntax/blocks.js'
import { Containers } from './containers.js'
import { BLANK_LINE, Cursor } from './cursor.js'
import { bordersMarkdown, htmlBlockEnd, isLoneTag, type HtmlEnd } from './html-blocks.js'
import { atxLevel, atxTitleEnd, fenceLength, isDelimiterRow, isRule, isRun } from './line-syntax.js'
import { MdxBlocks } from './mdx-blocks.js'
import { VerbatimBlocks } from './verbatim-blocks.js'

/** Find the blocks of a document in one pass over its lines, leaving inline syntax unread. */
export function scanBlocks(source: string, mdx: boolean, dialect = dialects.github): Scan {
  return new Scanner(source, mdx, dialect).run()
}

class Scanner {
  // A full collection that finds no instance makes V8 forget the class's shape, and throw away all
  // code compiled for it. The next documents would then take ten times as long.
  static readonly idle = new Scanner('', false, dialects.github)

  readonly #scan: Scan
  readonly #cursor: Cursor
  readonly #containers: Containers
  readonly #finder: Finder
  readonly #mdx: MdxBlocks | undefined
  readonly #verbatim: VerbatimBlocks
  /** MDX has no indented code. */
  readonly #codeIndent: number
  /** The block that the next line may add to. */
  #leaf: Leaf | undefined

  // Of an open paragraph: where it began, and its last line, which may prove to be a table's head.
  #line = 0
  #column = 0
  #headStart = -1
  #beforeHead = 0
  // Of an open fence, HTML block or other raw block: what ends it.
  #fenceCode = 0
  #fenceLength = 0
  #htmlEnd: HtmlEnd = 'blank'
  #rawEnd = 0

  constructor(source: string, mdx: boolean, dialect: Dialect) {
    const jsx = mdx || dialect.components === 'jsx'
    this.#scan = {
      source,
      mdx,
      jsx,
      dialect,
      blocks: [],
      footnotes: new Map(),
      frontMatterEnd: frontMatterEnd(source),
      lineCount: 0,
    }
    this.#cursor = new Cursor(source)
    this.#codeIndent = jsx ? 2 ** 30 - 1 : 4
    this.#containers = new Containers(this.#cursor, this.#codeIndent, dialect)
    this.#verbatim = new VerbatimBlocks(this.#cursor)
    this.#finder = new Finder(source)
    this.#mdx = jsx ? new MdxBlocks(this.#cursor) : undefined
  }

  run(): Scan {
    const cursor = this.#cursor
    const scan = this.#scan
    if (scan.frontMatterEnd > 0) {
      cursor.skipTo(scan.frontMatterEnd - 1)
      cursor.nextLine()
    }
    while (cursor.nextLine()) if (!this.#readProse()) this.#readLine()
    scan.lineCount = Math.max(cursor.line, 1)
    return scan
  }

  /** A shortcut for most lines: blank, or starting with a letter, in no block but a paragraph. */
  #readProse(): boolean {
    const { code, indent } = this.#cursor
    const leaf = this.#leaf
    if (this.#containers.innermost || (leaf && leaf.kind !== 'paragraph')) return false
    if (code === BLANK_LINE) this.#leaf = undefined
    else if (!isLetter(code) || indent > 0 || this.#mdx) return false
    else if (leaf) this.#continueParagraph()
    else this.#startParagraph(0)
    return true
  }

  #readLine(): void {
    const cursor = this.#cursor
    const containers = this.#containers
    let depth = containers.innermost ? containers.continue() : 0
    const kind = depth === containers.open.length ? this.#leaf?.kind : undefined
    // As in remark, indented code holds off the same list items as a paragraph does.
    const interrupting = kind === 'paragraph' || kind === 'indented'
    if (kind && !interrupting && kind !== 'table') return this.#continueRaw(kind)

    for (let container; (container = containers.start(depth, interrupting)); depth++) {
      this.#leaf = undefined
      const { blocks, footnotes } = this.#scan
      blocks.push(container)
      if (container.kind === 'footnoteDefinition' && !footnotes.has(container.mark)) {
        footnotes.set(container.mark, container)
      }
      // The rest of the line is the box's title.
      if (container.kind === 'box' && container.mark === '!') return void this.#addLine(depth + 1)
    }

    const lazy = depth < containers.open.length
    if (this.#leaf?.kind === 'paragraph' && cursor.code !== BLANK_LINE) {
      if (cursor.indent >= this.#codeIndent) return this.#continueParagraph()
      if (!lazy && this.#underline()) return
    }
    // An underline below nothing but definitions has closed the paragraph.
    if (this.#leaf?.kind === 'paragraph' && cursor.code !== BLANK_LINE) {
      if (!this.#startLeaf(depth)) this.#continueParagraph()
      return
    }

    if (lazy) this.#closeTo(depth)
    if (cursor.code === BLANK_LINE) {
      if (this.#leaf?.kind !== 'indented') this.#leaf = undefined
    } else if (cursor.indent >= this.#codeIndent) {
      if (this.#leaf?.kind === 'indented') this.#leaf.end = cursor.lineEnd
      else this.#open(this.#resumesHtml() ? 'html' : 'indented', depth)
      if (lazy) this.#leaf = undefined
    } else if (!this.#startLeaf(depth)) {
      if (this.#leaf?.kind === 'table') this.#extend()
      else this.#startParagraph(depth)
    }
  }

  /** Add the line to a block in which nothing else can start. */
  #continueRaw(kind: Leaf['kind']): void {
    const cursor = this.#cursor
    if (kind === 'fence') {
      this.#leaf!.end = cursor.lineEnd
      const closes = cursor.code === this.#fenceCode && cursor.indent < this.#codeIndent
      if (closes && isRun(cursor, this.#fenceLength)) this.#leaf = undefined
      else if (!this.#containers.innermost) {
        cursor.skipTo(this.#finder.next(this.#fenceCode === TILDE ? '~~~' : '```', cursor.lineEnd))
      }
    } else if (kind !== 'html') {
      this.#extend()
      if (cursor.lineEnd + 1 >= this.#rawEnd) this.#leaf = undefined
    } else if (this.#htmlEnd !== 'blank') {
      this.#extend()
      this.#closeHtml()
    } else if (cursor.code === BLANK_LINE) this.#leaf = undefined
    else this.#extend()
  }

  /** Start a block of any kind that its first sign tells, if the line is one. */
  #startLeaf(depth: number): boolean {
    const cursor = this.#cursor
    const { dialect } = this.#scan
    switch (cursor.code) {
      case HASH:
        return this.#startAtx(depth)
      case BACKTICK:
      case TILDE:
        this.#fenceCode = cursor.code
        this.#fenceLength = fenceLength(cursor, dialect.chunks)
        if (this.#fenceLength > 0) this.#open('fence', depth)
        return this.#fenceLength > 0
      case DASH:
      case ASTERISK:
      case UNDERSCORE:
        if (!isRule(cursor)) return false
        this.#open('rule', depth)
        this.#leaf = undefined
        return true
      case LESS_THAN:
        if (dialect.markdownInHtml && bordersMarkdown(cursor)) return this.#addLine(depth)
        // MDX has no HTML, but Docusaurus lets comments through.
        if (!this.#mdx || cursor.text.startsWith('<!--', cursor.first))
          return this.#startHtml(depth)
        return this.#startRaw('mdx', depth, this.#mdx.jsxEnd())
      case LEFT_BRACE:
        if (this.#mdx) return this.#startRaw('mdx', depth, this.#mdx.jsxEnd())
        return this.#startRaw('verbatim', depth, this.#verbatim.templateEnd())
      case DOLLAR:
        return !!dialect.math && this.#startRaw('verbatim', depth, this.#verbatim.mathEnd())
      case COLON:
        return (
          !!dialect.colonFences &&
          cursor.text.startsWith(':::', cursor.first) &&
          this.#addLine(depth)
        )
      default:
        if (!this.#mdx || this.#leaf?.kind === 'paragraph') return false
        return this.#startRaw('esm', depth, this.#mdx.esmEnd())
    }
  }

  #startAtx(depth: number): boolean {
    const cursor = this.#cursor
    const level = atxLevel(cursor, this.#scan.dialect.tightHeadings)
    if (level === 0) return false
    this.#closeTo(depth)
    const titleStart = skipSpace(cursor.text, cursor.first + level)
    this.#scan.blocks.push({
      kind: 'atx',
      start: cursor.first,
      end: cursor.lineEnd,
      parent: this.#containers.innermost,
      prefixes: undefined,
      level,
      line: cursor.line,
      column: cursor.first - cursor.lineStart + 1,
      titleStart,
      titleEnd: atxTitleEnd(cursor, titleStart),
    })
    return true
  }

  #startHtml(depth: number): boolean {
    const end = htmlBlockEnd(this.#cursor)
    if (!end) return false
    if (end === 'lone-tag' && this.#leaf?.kind === 'paragraph') {
      // It cannot interrupt a paragraph; on a lazy line, remark starts it inside the containers.
      if (depth === this.#containers.open.length) return false
      depth = this.#containers.open.length
    }
    this.#open('html', depth)
    this.#htmlEnd = end === 'lone-tag' ? 'blank' : end
    if (this.#htmlEnd !== 'blank') this.#closeHtml()
    return true
  }

  /** In kramdown and Python-Markdown, a blank line does not turn indented HTML into code. */
  #resumesHtml(): boolean {
    const { blocks, dialect } = this.#scan
    if (!dialect.markdownInHtml || this.#htmlEnd !== 'blank') return false
    return blocks.at(-1)?.kind === 'html'
  }

  #closeHtml(): void {
    const { first, lineEnd } = this.#cursor
    const closer = this.#finder.next(this.#htmlEnd, first)
    if (closer < lineEnd) this.#leaf = undefined
    else if (!this.#containers.innermost) this.#cursor.skipTo(closer)
  }

  /** Start a block whose `end` is known already. */
  #startRaw(kind: 'mdx' | 'esm' | 'verbatim', depth: number, end: number | undefined): boolean {
    if (end === undefined) return false
    this.#open(kind, depth)
    this.#rawEnd = end
    if (this.#cursor.lineEnd + 1 >= end) this.#leaf = undefined
    return true
  }

  /** Add the line as a paragraph that the next line cannot join. */
  #addLine(depth: number): true {
    this.#open('paragraph', depth)
    this.#leaf = undefined
    return true
  }

  #startParagraph(depth: number): void {
    const { line, first, lineStart } = this.#cursor
    this.#open('paragraph', depth)
    this.#line = line
    this.#column = first - lineStart + 1
    this.#headStart = first
  }

  #continueParagraph(): void {
    const { first, indent } = this.#cursor
    this.#headStart = indent < this.#codeIndent ? first : -1
    this.#beforeHead = this.#leaf!.end
    this.#extend()
  }

  /** Turn the open paragraph into a heading, or its last line into a table's head. */
  #underline(): boolean {
    const { code } = this.#cursor
    if ((code === DASH || code === EQUALS) && isRun(this.#cursor, 1)) return this.#endSetext()
    return (code === DASH || code === PIPE || code === COLON) && this.#startTable()
  }

  #endSetext(): boolean {
    const paragraph = this.#leaf!
    const { blocks, source } = this.#scan
    this.#leaf = undefined
    const { textStart } = definitionsOf(source, paragraph)
    if (textStart === paragraph.end) return false
    blocks[blocks.length - 1] = {
      kind: 'setext',
      start: paragraph.start,
      end: this.#cursor.lineEnd,
      parent: paragraph.parent,
      prefixes: paragraph.prefixes,
      level: this.#cursor.code === EQUALS ? 1 : 2,
      // As in remark, these are of the first definition if any stand right above the title.
      line: this.#line,
      column: this.#column,
      titleStart: textStart,
      titleEnd: trimSpace(source, textStart, paragraph.end),
    }
    return true
  }

  #startTable(): boolean {
    const paragraph = this.#leaf!
    const start = this.#headStart
    const headEnd = paragraph.end
    if (start < 0 || !isDelimiterRow(this.#cursor, { start, end: headEnd })) return false
    if (start === paragraph.start) paragraph.kind = 'table'
    else {
      paragraph.end = this.#beforeHead
      // Once the head has ended the paragraph, remark reads it afresh, and a lone tag starts HTML.
      const isTag = !this.#mdx && isLoneTag(this.#cursor.text.slice(start, headEnd))
      this.#open(isTag ? 'html' : 'table', this.#containers.open.length).start = start
      this.#htmlEnd = 'blank'
    }
    this.#extend()
    return true
  }

  #open(kind: Leaf['kind'], depth: number): Leaf {
    this.#closeTo(depth)
    const { first: start, lineEnd: end } = this.#cursor
    this.#leaf = { kind, start, end, parent: this.#containers.innermost, prefixes: undefined }
    this.#scan.blocks.push(this.#leaf)
    return this.#leaf
  }

  #extend(): void {
    const leaf = this.#leaf!
    const { lineStart, lineEnd, first, indent } = this.#cursor
    leaf.end = lineEnd
    // Inline syntax skips a line's indent by itself.
    if (!leaf.parent || (leaf.parent.quotes === 0 && leaf.kind === 'paragraph')) return
    const { text } = this.#cursor
    const prefixEnd = Math.max(first - indent, trimSpace(text, lineStart, first))
    ;(leaf.prefixes ??= []).push(lineStart, prefixEnd)
  }

  #closeTo(depth: number): void {
    this.#leaf = undefined
    this.#containers.closeTo(depth)
  }
}
