// The footnotes, link targets and macros of each markup, and their uses.
import { collapseSpace } from '@tocsmith/core/internal'
import { Lines, runEnd, type Definer, type Ties, type Use, type Writer } from '@tocsmith/text'
import { withoutCodeSpans } from '@tocsmith/text/editing'

/** One kind of thing that is defined in one place and used in others. Its name is in any one group. */
interface TieSyntax {
  uses: RegExp
  /** Definitions that start a line. */
  blocks?: RegExp
  /** Whether a later line is part of such a definition. `blanks` is how many blank lines precede it. */
  continues?: (line: string, blanks: number) => boolean
  /** Definitions within other text. */
  inline?: RegExp
  serves?: Definer['serves']
}

const isIndented = (line: string): boolean => /^[ \t]/.test(line)

/** A reStructuredText definition, after `.. `. It stands alone, or inside a directive. */
function explicit(name: string, uses: RegExp, serves?: Definer['serves']): TieSyntax {
  return {
    uses,
    blocks: new RegExp(String.raw`^[ \t]*(?:\.\. +${name})`, 'gm'),
    continues: isIndented,
    serves,
  }
}

const rest: TieSyntax[] = [
  explicit(String.raw`\[#\](?=\s)`, /(?<![\w\\])\[#\]_/g, 'in-turn'),
  explicit(String.raw`\[\*\](?=\s)`, /(?<![\w\\])\[\*\]_/g, 'in-turn'),
  explicit(
    String.raw`__:|__(?=\s)`,
    /(?<![\w`])`[^`]{0,1000}[^`>]`__(?!\w)|\|[^|\n]+\|__(?!\w)|(?<![^\s(])[\p{L}\p{N}][\p{L}\p{N}.-]*__(?![^\s.,;:!?)])/gu,
    'in-turn',
  ),
  explicit(String.raw`\[#?([\w.-]+)\](?=\s)`, /(?<![\w\\])\[#?([\w.-]+)\]_/g),
  explicit(String.raw`\|([^|\n]+)\|`, /(?<![\w\\]|\.\. )\|([^|\s][^|\n]*)\|/g),
  explicit(String.raw`role:: +([\w-]+)`, /:([\w-]+):`/g, 'below'),
  {
    // A target with nothing after its colon names the text below it, and goes with that.
    ...explicit(
      String.raw`_(?!_:)(?:\x60([^\x60\n]+)\x60|([^:\n]+)):(?=[ \t]*\S|[ \t]*\n[ \t]+\S)`,
      /(?<![\w`])`([^`<]{1,1000})`_(?!_)|<([^<>`\n]+)_>`_|\|([^|\n]+)\|_(?!_)|(?<![^\s(])([\p{L}\p{N}][\p{L}\p{N}.-]*)_(?!\w)/gu,
    ),
    inline: /(?<![\w`])`([^`<]{1,1000})<[^<>`]+>`_(?!_)/g,
  },
]

const pandoc: TieSyntax[] = [
  {
    uses: /\[\^([^\s[\]]+)\](?!:)/g,
    blocks: /^\[\^([^\s[\]]+)\]:/gm,
    continues: (line, blanks) =>
      blanks > 0 ? /^(?: {4}|\t)/.test(line) : !/^(?:\[\^|#+ |:::)/.test(line),
  },
  {
    uses: /\[(?!\^)([^[\]]+)\](?![:(])/g,
    blocks: /^ {0,3}\[(?!\^)([^[\]\n]+)\]:/gm,
    continues: (line, blanks) => blanks === 0 && /^[ \t]+[^\s[]/.test(line),
    inline: /^[ \t]*>[> \t]*\[(?!\^)([^[\]\n]+)\]:/gm,
  },
  // Numbered examples.
  { uses: /(?<!^)\(@([\w-]+)\)/gm, inline: /^\(@([\w-]+)\) /gm },
]

const org: TieSyntax[] = [
  {
    uses: /(?<!^)\[fn:([\w-]+)\]/gm,
    blocks: /^\[fn:([\w-]+)\]/gm,
    continues: (line, blanks) => blanks < 2 && !/^(?:\*+ |\[fn:[\w-]+\])/.test(line),
    inline: /\[fn:([\w-]+):/g,
  },
  { uses: /\[\[([\w-]+)[:\]]/g, blocks: /^[ \t]*#\+LINK: +(\S+)/gim },
  { uses: /\{\{\{([\w-]+)/g, blocks: /^[ \t]*#\+MACRO: +(\S+)/gim },
]

const asciidoc: TieSyntax[] = [
  {
    uses: /footnote:([\w-]+)\[\]|footnoteref:\[([\w-]+)\]/g,
    inline: /footnote:([\w-]+)\[(?!\])|footnoteref:\[([\w-]+),/g,
    serves: 'below',
  },
  {
    uses: /(?<!\\)\{([\w-]+)\}|^ifn?def::([\w-]+)/gm,
    blocks: /^:([\w-]+):(?=\s)/gm,
    serves: 'below',
  },
]

const latex: TieSyntax[] = [
  {
    uses: /\\(?:foot)?ref\{([^{}]+)\}/g,
    inline: /\\footnote(?:text)?\{(?:[^{}]|\{[^{}]*\}){0,2000}?\\label\{([^{}]+)\}/g,
  },
  {
    uses: /(?<!\\(?:(?:re)?newcommand|providecommand|DeclareMathOperator|def)\*?\{?)\\([a-z]+)/gi,
    blocks: /^[ \t]*\\(?:newcommand|providecommand|DeclareMathOperator|def)\*?\{?\\([a-z]+)/gim,
    serves: 'below',
  },
  {
    uses: /\\begin\{([^{}]+)\}/g,
    blocks: /^[ \t]*\\new(?:environment|theorem)\*?\{([^{}]+)\}/gm,
    serves: 'below',
  },
]

const wiki: TieSyntax[] = [
  {
    uses: /<ref\s+name\s*=\s*(?:"([^"<>]+)"|'([^'<>]+)'|([^\s"'<>/]+))[^<>]*(?:\/>|><\/ref>)/gi,
    inline:
      /<ref\s+name\s*=\s*(?:"([^"<>]+)"|'([^'<>]+)'|([^\s"'<>/]+))[^<>]*(?<!\/)>(?!<\/ref>)/gi,
  },
]

const blot = (text: string): string => '·'.repeat(text.length)

export const tieFinders: Record<string, Writer['tiesIn']> = {
  rest: (prose) => findTies(prose.replace(/``[^\n]{1,1000}?``/g, blot), rest),
  pandoc: (prose) => findTies(withoutCodeSpans(prose), pandoc),
  org: (prose) => findTies(prose, org),
  asciidoc: (prose) => findTies(prose, asciidoc),
  latex: (prose) => findTies(prose.replace(/(?<!\\)%.*/g, blot), latex, { exactCase: true }),
  wiki: (prose) => findTies(prose, wiki, { exactCase: true }),
}

function findTies(text: string, syntaxes: TieSyntax[], { exactCase = false } = {}): Ties {
  const lines = new Lines(text)
  const ties = syntaxes.map((syntax, kind) => {
    const find = (pattern?: RegExp): Use[] =>
      [...(pattern ? text.matchAll(pattern) : [])].map((match) => {
        const name = collapseSpace(match.slice(1).join(''))
        const key = `${kind} ${exactCase ? name : name.toLowerCase()}`
        return { key, start: match.index, end: match.index + match[0].length }
      })
    const blocks = find(syntax.blocks).map((head) => toBlock(text, lines, head, syntax))
    const inline = find(syntax.inline).map((each) => ({ ...each, inline: true }))
    const definers = [...blocks, ...inline].map((each) => ({ ...each, serves: syntax.serves }))
    return { definers, uses: find(syntax.uses) }
  })
  const byStart = (a: Use, b: Use): number => a.start - b.start
  return {
    definers: ties.flatMap(({ definers }) => definers).sort(byStart),
    uses: ties.flatMap(({ uses }) => uses).sort(byStart),
  }
}

/** The definition that starts with `head`, in whole lines. */
function toBlock(text: string, lines: Lines, head: Use, { continues }: TieSyntax): Definer {
  const first = lines.locate(head.start).line
  const indent = runEnd(lines.text(first), ' \t')
  let last = first
  for (let line = first + 1; continues && line <= lines.count; line++) {
    const next = lines.text(line)
    if (!next.trim()) continue
    if (runEnd(next, ' \t') < indent || !continues(next.slice(indent), line - last - 1)) break
    last = line
  }
  const written = text.slice(head.start, lines.endOf(last)).trimEnd()
  // One that is indented or goes on in another line cannot be lifted out of the text around it.
  const isOpen =
    !continues && (written.endsWith('\\') || written.split('{').length > written.split('}').length)
  return { ...head, end: head.start + written.length, inline: indent > 0 || isOpen }
}
