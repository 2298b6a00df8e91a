import type { Span } from '@tocsmith/text'

/** How often a template prints a part of its text. */
export type Frequency = 'once' | 'maybe' | 'repeated'

interface Block {
  name: string
  frequency: Frequency
}

const repeating = /^(for|foreach|while|range|each|tablerow|macro|do)$/
const conditional = /^(if|unless|case|switch|with)$/
/** Go closes these with the same `end` as its loops. */
const neutral = /^(define|block)$/

/** For each of `tags`, how often the text after it is printed. */
export function frequenciesAfter(source: string, tags: readonly Span[]): Frequency[] {
  const open: Block[] = []
  return tags.map(({ start, end }) => {
    const text = source.slice(start, Math.min(end, start + 1000))
    const above = open.at(-1)
    if (above && closes(text, above.name)) open.pop()
    else {
      const name = blockOpenedBy(text)
      if (name) open.push({ name, frequency: frequencyIn(name, above?.frequency ?? 'once') })
    }
    return open.at(-1)?.frequency ?? 'once'
  })
}

function frequencyIn(name: string, outer: Frequency): Frequency {
  if (outer === 'repeated' || repeating.test(name)) return 'repeated'
  return conditional.test(name) ? 'maybe' : outer
}

/** A tag's code, without its delimiters and the signs that trim white space. */
function codeOf(tag: string): string {
  const start = /^(<\?php|..)[-+~=]?/i.exec(tag)![0].length
  return tag
    .slice(start, -2)
    .replace(/[-+~]$/, '')
    .trim()
}

function blockOpenedBy(tag: string): string | undefined {
  if (tag.startsWith('{#')) return undefined
  const code = codeOf(tag)
  if (tag.startsWith('<') && /\bdo( \|[^|]*\|)?$|\.(forEach|map)\(.*\{$/.test(code)) return 'do'
  // In PHP, ERB and EJS, a statement may be whole in one tag.
  if (tag.startsWith('<?') && !/[{:]$/.test(code)) return undefined
  if (tag.startsWith('<') && /[;}]$|\bend$/.test(code)) return undefined
  const name = /^#?(\w+)[\s(]/.exec(code)?.[1] ?? ''
  const known = name !== 'do' && [repeating, conditional, neutral].some((each) => each.test(name))
  return known ? name : undefined
}

function closes(tag: string, name: string): boolean {
  const code = codeOf(tag)
  const named = /^(?:end|\/)(\w+)/.exec(code)?.[1]
  return named ? named === name : /^(end|\}\)?;?)$/.test(code)
}
