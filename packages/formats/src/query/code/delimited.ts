import { decodeHTML } from 'entities'
import { dedent, type BlockReader, type FoundBlock } from './block.js'

/** A markup whose code stands between an opening and a closing. */
interface Delimiters {
  /** Global. A match with the group `skip` opens a comment or the like, in which there is no code. */
  opening: RegExp
  /** The source of an expression, in which `^` and `$` are those of a line. */
  closing(groups: Record<string, string | undefined>): string
  /** Finds the language in the opening. */
  lang?: RegExp
  clean?(lines: string[]): string[]
}

const closingTag: Delimiters['closing'] = ({ skip, tag }) =>
  skip === '<!--' ? '-->' : `</${tag ?? skip!.slice(1)}\\s*>`

const html: Delimiters = {
  opening:
    /(?<skip><!--|<(?:script|style|textarea)\b)|<(?<tag>pre)(?:\s[^<>]*)?>(?:<code\b[^<>]*>)?/gi,
  closing: closingTag,
  lang: /\b(?:language-|lang-|data-lang=["']?)([\w+#-]+)/,
  clean: (lines) =>
    toLines(
      decodeHTML(
        lines
          .join('\n')
          .replace(/<br ?\/?>/gi, '\n')
          .replace(/<[/a-z!][^<>]*>/gi, ''),
      ),
    ),
}

const markups: Record<string, Delimiters> = {
  html,
  xhtml: html,
  org: {
    opening: /^[ \t]*#\+begin_(?:src\b|(?<skip>comment|example|export)\b).*/gim,
    closing: ({ skip = 'src' }) => `^[ \\t]*#\\+end_${skip}\\b`,
    lang: /_src[ \t]+([^\s:-]\S*)/i,
    // A comma keeps a line from being read as a headline or a keyword.
    clean: (lines) => dedent(lines).map((line) => line.replace(/^([ \t]*),(?=,*(?:\*|#\+))/, '$1')),
  },
  latex: {
    opening:
      /(?<skip>(?<!\\)%)|\\begin\{(?<tag>verbatim\*?|lstlisting|minted)\}(?:\[[^[\]]*\])?(?:\{[\w+#-]+\})?/gi,
    closing: ({ tag }) => (tag ? `\\\\end\\{${tag.replace('*', '\\*')}\\}` : '$'),
    lang: /(?:language ?= ?\{?|[}\]]\{)([\w+#-]+)/,
  },
  wiki: {
    opening:
      /(?<skip><!--|<nowiki(?=>))|<(?<tag>syntaxhighlight|source|pre)(?:\s[^<>]*)?(?<!\/)>/gi,
    closing: closingTag,
    lang: /\blang ?= ?["']?([\w+#-]+)/i,
  },
  dokuwiki: {
    opening: /(?<skip><nowiki(?=>))|<(?<tag>code|file)(?:\s[^<>]*)?>/g,
    closing: closingTag,
    lang: /^<\w+\s+(\w[\w+#-]*)/,
  },
  vimwiki: {
    opening: /^[ \t]*\{\{\{(?!.*\}\}\}).*/gm,
    closing: () => String.raw`^[ \t]*\}\}\}[ \t]*$`,
    lang: /\{\{\{ ?(?:class="brush: ?|type=)?([\w+#-]+)/,
    clean: dedent,
  },
  txt2tags: {
    opening: /^(?:```|(?<skip>"""|'''|%%%))[ \t]*$/gm,
    closing: ({ skip = '```' }) => `^${skip}[ \\t]*$`,
  },
}

export function delimitedReader(name: string): BlockReader | undefined {
  return Object.hasOwn(markups, name) ? (text) => read(text, markups[name]!) : undefined
}

function read(text: string, markup: Delimiters): FoundBlock[] {
  const blocks: FoundBlock[] = []
  const opening = new RegExp(markup.opening)
  for (let opened; (opened = opening.exec(text));) {
    const groups = opened.groups ?? {}
    const closing = new RegExp(markup.closing(groups), 'gim')
    const from = (closing.lastIndex = opening.lastIndex)
    const closed = closing.exec(text)
    if (!closed) break
    opening.lastIndex = closing.lastIndex
    if (groups.skip) continue
    const start = text[from] === '\n' ? from + 1 : from
    const lines = toLines(text.slice(start, closed.index))
    const lang = markup.lang?.exec(opened[0])?.[1]
    blocks.push({ lang, start, lines: markup.clean?.(lines) ?? lines })
  }
  return blocks
}

/** What indents the closing is no line of the code. */
function toLines(code: string): string[] {
  const lines = code.split('\n')
  return lines.at(-1)!.trim() ? lines : lines.slice(0, -1)
}
