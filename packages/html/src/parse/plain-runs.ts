// Most of a manual's tags are well nested, have no ID, and would be dropped by the sieve at once.
// A regular expression passes over a run of them several times faster than the tokenizer.

// No `<` is allowed in a value, so that each one in a run starts a tag.
const classes = '(?: class="[^"<]*")?'
/** Attributes that no rule reads. */
const idle =
  '(?: (?:class|title|style|rel|target|accesskey|scope|width|v?align|(?:col|row)span)="[^"<]*"){0,9}'
const linkStart = `<a${idle} href="`
const space = '[\\t\\n\\f\\r ]*'

/** Sticky patterns for a run of each kind of element. The counts bound the matcher's stack. */
export const plainRuns = {
  phrases: runOf((group) => phrase(group)),
  paragraphs: runOf((group) => paragraph(group)),
  items: runOf((group) => element('li', group, flow)),
  terms: runOf((group) => element('d[dt]', group, flow)),
  rows: runOf(row),
}

/** Gives the number of the next capturing group. */
type Group = () => number

function runOf(pattern: (group: Group) => string): RegExp {
  let groups = 0
  return new RegExp(`(?:${pattern(() => ++groups)}){1,50}`, 'y')
}

/** Like the other patterns, it takes the text after the element too. */
function element(names: string, group: Group, child: (group: Group) => string): string {
  const name = group()
  return `<(${names})${classes}>[^<]*(?:${child(group)}){0,50}</\\${name}>[^<]*`
}

/** A browser would move any text between the cells out of the table. */
function row(group: Group): string {
  const name = group()
  const cell = `<(t[dh])${idle}>[^<]*(?:${flow(group)}){0,50}</\\${name}>${space}`
  return `<tr${idle}>${space}(?:${cell}){0,50}</tr>${space}`
}

function flow(group: Group): string {
  return `${phrase(group)}|${paragraph(group)}`
}

function paragraph(group: Group): string {
  return element('p|pre', group, phrase)
}

function phrase(group: Group): string {
  const start = `${linkStart}[^"<]+"${idle}>`
  return `${start}[^<]*(?:${inline(group, 2)}){0,20}</a>[^<]*|${inline(group, 3)}`
}

function inline(group: Group, depth: number): string {
  const name = group()
  const children = depth > 1 ? `(?:${inline(group, depth - 1)}){0,20}` : ''
  return `<(span|code|em|strong|acronym)${classes}>[^<]*${children}</\\${name}>[^<]*`
}

/** Call `visit` with the place of each link's `href` in `run`. */
export function forEachHref(run: string, visit: (start: number, end: number) => void): void {
  links.lastIndex = 0
  while (links.test(run)) visit(links.lastIndex, run.indexOf('"', links.lastIndex))
}

const links = new RegExp(linkStart, 'g')
