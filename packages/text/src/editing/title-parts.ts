import { TemplateTags } from '../template-tags.js'

/** A run of a title's source. */
export interface TitlePart {
  /**
   * - `text` is a word, or the space between two.
   * - `words` is markup around words, such as a code span or a link.
   * - `ornament` is markup that stands beside the words, such as a picture.
   */
  kind: 'text' | 'words' | 'ornament'
  source: string
  /** What a reader sees of it. */
  text: string
  /** For markup that could stand around other words just as well. */
  around?: { opening: string; parts: TitlePart[]; closing: string }
}

export interface MarkupRule {
  /** `maybe` is `words` if the reader takes it for markup, and else `text`. */
  kind: TitlePart['kind'] | 'maybe'
  /** Sticky. With the `d` flag, a group called `inner` marks what the markup stands around. */
  pattern: Pick<RegExp, 'exec' | 'lastIndex'>
  /** What stands around other words than `inner`, if not the same as now. */
  around?(inner: string): [opening: string, closing: string]
}

/** Beyond this, the rules would take too long. Such a title is one piece of markup. */
const MAX_LENGTH = 4000

/** A template tag whose start matches `opening`, in the form of a sticky expression. */
function templateTag(opening: RegExp): MarkupRule['pattern'] {
  return {
    lastIndex: 0,
    exec(source) {
      opening.lastIndex = this.lastIndex
      const end = opening.test(source) && new TemplateTags(source).endOf(this.lastIndex)
      return end ? /^[^]*/.exec(source.slice(this.lastIndex, end)) : null
    },
  }
}

/** A variable stands for words. A statement or a shortcode does not. */
export const templateMarkup: MarkupRule[] = [
  { kind: 'words', pattern: templateTag(/\{\{(?![<%])|<[%?]=/y) },
  { kind: 'ornament', pattern: templateTag(/[{<]/y) },
]

const ATTRIBUTES = String.raw`(?:\s(?:"[^"]*"|'[^']*'|\{(?:[^{}]|\{[^{}]*\})*\}|[^<>"'{])*)?`

/** HTML and components. A badge is an ornament even if it has words. */
export const elementMarkup: MarkupRule[] = [
  { kind: 'ornament', pattern: /<!--.*?-->/y },
  {
    kind: 'ornament',
    pattern: new RegExp(String.raw`<(\w*Badge|svg)${ATTRIBUTES}(?<!/)>.*?</\1>`, 'iy'),
  },
  {
    kind: 'words',
    pattern: new RegExp(String.raw`<(code|kbd|samp|tt)${ATTRIBUTES}>.*?</\1>`, 'iy'),
  },
  {
    kind: 'words',
    pattern: new RegExp(String.raw`<([a-z][\w.-]*)${ATTRIBUTES}(?<!/)>(?<inner>.*?)</\1>`, 'diy'),
  },
  {
    kind: 'maybe',
    pattern: new RegExp(String.raw`</?[a-z][\w.-]*${ATTRIBUTES}/?>|<[a-z]+:[^\s<>]+>`, 'iy'),
  },
]

/** Cut a title into text and markup. `read` gives the text of a title's source. */
export function splitTitle(
  source: string,
  rules: readonly MarkupRule[],
  read: (source: string) => string,
): TitlePart[] {
  // Between two words, nothing is taken for a sign that only counts at one end of a title.
  const textOf = (part: string): string => read(`x ${part} x`).slice(1, -1).trim()
  if (source.length > MAX_LENGTH) return [{ kind: 'words', source, text: read(source) }]
  const parts: TitlePart[] = []
  let done = 0

  function addText(end: number): void {
    for (const run of source.slice(done, end).match(/\S+|\s+/g) ?? []) {
      parts.push({ kind: 'text', source: run, text: isPlain(run) ? run : textOf(run) })
    }
  }

  function toPart(rule: MarkupRule, match: RegExpExecArray): TitlePart | undefined {
    if (rule.kind === 'text') return undefined
    const [written] = match
    const text = textOf(written)
    if (rule.kind === 'maybe' && isShown(written, text)) return undefined
    if (rule.kind === 'ornament' || !text) return { kind: 'ornament', source: written, text }
    const [start, end] = match.indices?.groups?.inner ?? []
    if (start === undefined) return { kind: 'words', source: written, text }
    const inner = source.slice(start, end)
    const [opening, closing] = rule.around?.(inner) ?? [
      source.slice(match.index, start),
      source.slice(end, match.index + written.length),
    ]
    const around = { opening, parts: splitTitle(inner, rules, read), closing }
    const isWorded = around.parts.some(hasWords)
    return isWorded
      ? { kind: 'words', source: written, text, around }
      : { kind: 'ornament', source: written, text }
  }

  for (let at = 0; at < source.length;) {
    const { rule, match } = firstMatch(source, at, rules) ?? {}
    const part = rule && toPart(rule, match!)
    if (part) {
      addText(at)
      parts.push(part)
      done = at + part.source.length
    }
    at += part || rule?.kind === 'text' ? match![0].length : 1
  }
  addText(source.length)
  return parts
}

export function hasWords({ kind, text }: TitlePart): boolean {
  return kind !== 'ornament' && text.trim() !== ''
}

/** Whether a reader sees the signs at both ends of what might be markup. */
function isShown(source: string, text: string): boolean {
  return text[0] === source[0] && text.at(-1) === source.at(-1)
}

function firstMatch(
  source: string,
  at: number,
  rules: readonly MarkupRule[],
): { rule: MarkupRule; match: RegExpExecArray } | undefined {
  for (const rule of rules) {
    rule.pattern.lastIndex = at
    const match = rule.pattern.exec(source)
    if (match) return { rule, match }
  }
  return undefined
}

/** Whether no language has another way to write `source`. */
export function isPlain(source: string): boolean {
  return /^[\p{L}\p{N}\s]*$/u.test(source)
}
