// Most of a manual's tags are well nested, have no ID, and would be dropped by the sieve at once.
// A regular expression passes over a run of them several times faster than the tokenizer.
import type { Destinations } from './destinations.js'

// No `<` is allowed in a value, so that each one in a run starts a tag.
const classes = '(?: class="[^"<]*")?'
const linkStart = `<a${classes} href="`

/** Sticky patterns for a run of each kind of element. The counts bound the matcher's stack. */
export const plainRuns = {
  phrases: runOf((group) => phrase(group)),
  paragraphs: runOf((group) => paragraph(group)),
  items: runOf((group) => element('li', `${phrase(group)}|${paragraph(group)}`)),
}

/** Gives the number of the next capturing group. */
type Group = () => number

function runOf(pattern: (group: Group) => string): RegExp {
  let groups = 0
  return new RegExp(`(?:${pattern(() => ++groups)}){1,50}`, 'y')
}

/** Like the other patterns, it takes the text after the element too. */
function element(name: string, child: string): string {
  return `<${name}${classes}>[^<]*(?:${child}){0,50}</${name}>[^<]*`
}

function paragraph(group: Group): string {
  return element('p', phrase(group))
}

function phrase(group: Group): string {
  const start = `${linkStart}[^"<]+"(?: title="[^"<]*")?>`
  return `${start}[^<]*(?:${inline(group, 2)}){0,20}</a>[^<]*|${inline(group, 3)}`
}

function inline(group: Group, depth: number): string {
  const name = group()
  const children = depth > 1 ? `(?:${inline(group, depth - 1)}){0,20}` : ''
  return `<(span|code|em|strong)${classes}>[^<]*${children}</\\${name}>[^<]*`
}

/** Note the links of a run that starts at `offset`. */
export function noteLinksIn(run: string, offset: number, destinations: Destinations): void {
  links.lastIndex = 0
  while (links.test(run)) {
    const start = links.lastIndex
    destinations.noteHref(offset + start, offset + run.indexOf('"', start))
  }
}

const links = new RegExp(linkStart, 'g')
