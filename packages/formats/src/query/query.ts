import { invalidOption } from '@tocsmith/core/adapter'

/** One condition of a query. A section must meet them all. */
export interface Term {
  /** Meant for one line at a time. */
  pattern: RegExp
  negated: boolean
  /** A match counts for the section's descendants too. */
  inherited: boolean
}

/** Read `a and *b not c`. Throws `invalid-option`. */
export function parseQuery(query: string, ignoreCase = false): Term[] {
  const words = [...query.matchAll(/(?:\\[^]|\S)+/g)]
  if (words.length === 0) throw invalidOption('the query is empty; give a regular expression')
  // The last word has nothing to join, so it is text: "does not" finds just that.
  const is = (operator: string, index: number): boolean =>
    index < words.length - 1 && words[index]![0].toLowerCase() === operator

  const terms: Term[] = []
  for (let index = 0; index < words.length; index++) {
    if (is('and', index)) index++
    const negated = is('not', index)
    if (negated) index++
    const start = words[index]!.index
    while (index + 1 < words.length && !is('and', index + 1) && !is('not', index + 1)) index++
    const text = query.slice(start, words[index]!.index + words[index]![0].length)
    const inherited = text.startsWith('*')
    const source = inherited ? text.slice(1).trimStart() : text
    if (!source) throw invalidOption('"*" goes before a pattern; for the sign itself, write \\*')
    terms.push({ pattern: compile(source, ignoreCase ? 'i' : ''), negated, inherited })
  }
  return terms
}

function compile(source: string, flags: string): RegExp {
  const spaced = source.replace(/\\([^])/g, (escape, sign) => (/\s/.test(sign) ? sign : escape))
  // Unicode mode refuses harmless things, such as `\-` and `{{{`. Only it knows `\p{L}`, though.
  const modes = /\\[pPu]\{/.test(source) ? ['u'] : ['u', '']
  let problem = ''
  for (const mode of modes) {
    try {
      return new RegExp(spaced, flags + mode)
    } catch (error) {
      problem = (error as Error).message.split(': ').at(-1)!.toLowerCase()
    }
  }
  const remedy = 'put a backslash before a sign that is meant literally'
  throw invalidOption(`"${source}" is not a regular expression (${problem}); ${remedy}`)
}
