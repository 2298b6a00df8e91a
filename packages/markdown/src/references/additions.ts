import { countWhile, hasTemplateTag, startsLine } from '@tocsmith/text'
import type { Include, References, Section } from '@tocsmith/text'
import type { MarkdownDocument } from '../read/document.js'
import type { MarkdownHeading } from '../read/headings.js'
import { isMdxCode, type Block, type HeadingBlock, type Leaf } from '../syntax/blocks.js'
import { nameOf } from '../syntax/templates.js'
import { isTag, type Tag, type Token } from '../syntax/tokens.js'
import { componentName, isInert } from './components.js'
import { importsIn, includeOfComment, includeOfTag, isIncluder, snippetsIn } from './includes.js'

/** Liquid's and Jinja's tags that only steer, and mdBook's that only show code. */
const steering =
  /^(?:end\w+|if|elsif|elif|else|unless|case|when|for|break|continue|assign|set|capture|raw|post_url|rustdoc_include)$/

const headingOrId = /^ {0,3}#{1,6} |<h[1-6]|\s(?:id|name)=|\{:? *#/im

/** Finds what the generator adds to a page: files that it names, and what may make unseen anchors. */
export class Additions {
  readonly #document: MarkdownDocument
  readonly #includes: Include[] = []
  /** The path of each imported Markdown file, by the name of its component. */
  readonly #partials = new Map<string, string>()
  /** The module of each other import, and of those that the page uses as components. */
  readonly #modules = new Map<string, string>()
  readonly #components = new Map<string, string>()
  /** The starts of the titles that have no explicit ID. */
  readonly #slugged = new Set<number>()
  #opaque: string | undefined
  /** A directive of mkdocstrings. Its anchors are Python's dotted names. */
  #pythonApi: string | undefined

  constructor(document: MarkdownDocument, headings: readonly Section[]) {
    this.#document = document
    for (const { idUnknown, generated, titleStart } of headings as (Section & MarkdownHeading)[]) {
      if (idUnknown) this.#opaque ??= 'a template tag in a heading'
      if (generated && document.jsx) this.#slugged.add(titleStart)
    }
    if (document.jsx || document.dialect.admonitions) document.blocks.forEach(this.#readBlock, this)
    if (document.dialect.templates) this.#readTemplateTags()
  }

  read(token: Token, base: number, block: Leaf | HeadingBlock): void {
    if (isTag(token)) this.#opaque ??= this.#causeIn(token, base, block)
    if (isTag(token) && this.#partials.size > 0) this.#usePartial(token.name)
    if (token.kind === 'comment' && this.#document.dialect.components === 'vue') {
      const include = includeOfComment(token.value)
      if (include) this.#includes.push(include)
    } else if (token.kind === 'expression') {
      const isInTitle = 'titleStart' in block && this.#slugged.has(block.titleStart)
      if (isInTitle) this.#opaque ??= 'an expression in a heading'
      else if (block.kind === 'mdx' && /<(?:[A-Z]|h[1-6])|\sid=|children/.test(token.value)) {
        this.#opaque ??= 'an expression'
      }
    }
  }

  finish(): Pick<References, 'includes' | 'components' | 'opaque' | 'opaqueMark'> {
    return {
      ...(this.#components.size > 0 && { components: [...this.#components] }),
      ...(this.#includes.length > 0 && { includes: this.#includes }),
      ...(this.#opaque
        ? { opaque: this.#opaque }
        : this.#pythonApi && { opaque: this.#pythonApi, opaqueMark: '.' }),
    }
  }

  #usePartial(name: string): void {
    const path = this.#partials.get(name)
    if (path) this.#includes.push({ path, by: 'import' })
  }

  #readBlock(block: Block): void {
    const { source, dialect } = this.#document
    if (!('end' in block)) return
    const text = source.slice(block.start, block.end)
    if (block.kind === 'esm' || isMdxCode(source, block)) {
      for (const [name, path] of importsIn(text)) {
        const known = /\.mdx?$/.test(path) ? this.#partials : this.#modules
        known.set(name, path)
      }
    } else if (dialect.admonitions && !isCode(block)) {
      if (/8<|\{!/.test(text)) for (const each of snippetsIn(text)) this.#includes.push(each)
      const name = /^::: *(\w[\w.:-]*)/.exec(text)?.[1]
      if (name && /^\w+(?:\.\w+)+$/.test(name)) this.#pythonApi ??= `the directive ::: ${name}`
      else if (name) this.#opaque ??= `the directive ::: ${name}`
      const hasValue = 'titleStart' in block && /^[^`]*\{\{/.test(text)
      if (hasValue) this.#opaque ??= 'a template tag in a heading'
    }
  }

  #causeIn(tag: Tag, base: number, block: Leaf | HeadingBlock): string | undefined {
    const { source, dialect } = this.#document
    const { attributes } = tag
    const id = attributes?.get('id') ?? (tag.name === 'a' ? attributes?.get('name') : undefined)
    const isComputed = id && (source[base + id.start] === '{' || hasTemplateTag(id.value))
    if (isComputed || attributes?.has(':id') || attributes?.has('v-html')) return 'a computed ID'
    if (tag.name === 'script' && dialect.scripts) {
      const type = attributes?.get('type')?.value ?? 'module'
      return /script|module/.test(type) ? 'a script' : undefined
    }
    // Amid a line, a component is a badge or a link. A heading's has its ID in the open.
    const name = componentName(this.#document, tag, base)
    if (!name || this.#partials.has(name) || (id && /heading$/i.test(name))) return undefined
    const standsAlone = block.kind === 'mdx' || this.#startsLine(base + tag.start)
    if (!standsAlone || isInert(name)) return undefined
    const module = this.#modules.get(name)
    if (module === undefined) return `the component <${name}>`
    this.#components.set(name, module)
    return undefined
  }

  #readTemplateTags(): void {
    const { source, blocks } = this.#document
    const loops: number[] = []
    for (const span of this.#document.liveTags().tags) {
      const block = blocks[countWhile(blocks, ({ start }) => start <= span.start) - 1]
      if (!block || isCode(block)) continue
      const tag = source.slice(span.start, span.end)
      const name = nameOf(tag)
      if (name === 'for') loops.push(span.end)
      const from = name === 'endfor' ? loops.pop() : undefined
      if (from && loops.length === 0 && headingOrId.test(source.slice(from, span.start))) {
        this.#opaque ??= 'a loop'
      }
      if (block.kind === 'html' || this.#startsLine(span.start)) this.#readBlockTag(tag, name)
    }
  }

  #readBlockTag(tag: string, name: string | undefined): void {
    if (name === undefined) {
      if (/\bcontent\b|markdownify/.test(tag)) this.#opaque ??= 'a template tag that adds content'
    } else if (isIncluder(name)) {
      const include = includeOfTag(tag, name)
      if (include) this.#includes.push(include)
      else this.#opaque ??= `a computed ${name}`
    } else if (!name.startsWith('/') && !steering.test(name) && !isInert(name)) {
      this.#opaque ??= `the ${tag[1] === '%' ? 'tag' : 'shortcode'} ${name}`
    }
  }

  #startsLine(offset: number): boolean {
    return startsLine(this.#document.source, offset, ' \t>:')
  }
}

function isCode({ kind }: Block): boolean {
  return kind === 'fence' || kind === 'indented' || kind === 'verbatim'
}
