import { TocsmithError } from '@tocsmith/core'
import { straighten } from '@tocsmith/core/internal'
import { firstLineOf, type Document, type Section } from '@tocsmith/text'
import { createSuggester } from '../nearest.js'
import { isNode, parentsOf, titlesTo, type Parents } from './paths.js'

const MAX_CANDIDATES = 10

/**
 * The one section that `name` stands for: an ID (`linux`, or `#linux` to rule out titles), the end
 * of a path of titles (`Install/Linux`, or `/Install` from the top), or a place (`:12`, `:12:5`).
 * Throws `unknown-section` or `ambiguous-section`.
 */
export function findSection({ headings, settings }: Document, name: string): Section {
  const parents = parentsOf(headings)
  const found = resolve(name, parents)
  if (found.length === 1) return found[0]!
  const [code, reason] =
    found.length === 0
      ? ['unknown-section', describeMiss(name, headings)]
      : ['ambiguous-section', describeCandidates(name, found, parents)]
  throw new TocsmithError(code, reason, { file: settings.path })
}

function resolve(name: string, parents: Parents): Section[] {
  if (name === '') return []
  const sections = [...parents.keys()]
  const place = /^:(\d+)(?::(\d+))?$/.exec(name)
  if (place) return atPlace(sections.filter(isNode), Number(place[1]), Number(place[2] ?? 0))

  const linked = name.startsWith('#') ? sections.filter(({ id }) => `#${id}` === name) : []
  if (linked.length > 0) return linked
  // An ID does not outrank a title: of two functions called `run`, the first has the ID `run`.
  const exact = sections.filter(
    (section) => section.id === name || endsPath(name, section, parents, (text) => text),
  )
  if (exact.length > 0) return exact
  const folded = fold(name)
  const titles = new Map(sections.map(({ text }) => [text, fold(text)]))
  return sections.filter((each) => endsPath(folded, each, parents, (text) => titles.get(text)!))
}

/** What one would type for a title: any case, either form of an accent, straight quotes. */
function fold(text: string): string {
  return straighten(text.normalize().toLowerCase())
}

/** The headings on the line; failing those, the innermost section that holds it. */
function atPlace(sections: Section[], line: number, column: number): Section[] {
  const onLine = sections.filter((section) => section.line === line)
  if (column === 0 && onLine.length > 0) return onLine
  const found =
    onLine.findLast((section) => section.column <= column) ??
    onLine[0] ??
    sections.findLast((each) => firstLineOf(each) <= line && line <= each.endLine)
  return found ? [found] : []
}

/** Titles are taken off the end of the path whole, so a slash in one needs no escape. */
function endsPath(
  path: string,
  section: Section,
  parents: Parents,
  spell: (title: string) => string,
): boolean {
  if (!isNode(section)) return false
  let end = path.length
  for (let at: Section | undefined = section; at; at = parents.get(at)) {
    const title = spell(at.text)
    if (!path.endsWith(title, end)) return false
    end -= title.length
    if (end === 0) return true
    if (path[--end] !== '/') return false
  }
  return end === 0
}

function describeMiss(name: string, sections: Section[]): string {
  if (sections.length === 0) return `no section "${name}": the document has no headings`
  if (/^:\d+(:\d+)?$/.test(name)) return `no section holds line ${name.split(':')[1]}`
  const parents = parentsOf(sections)
  const titles = sections.filter(isNode).map(({ text }) => text)
  const suggest = createSuggester([...titles, ...sections.map(({ id }) => id)])
  const near = suggest(name.slice(name.lastIndexOf('/') + 1)) ?? suggest(name)
  const meant = sections.find(({ text, id }) => text === near || id === near)
  const hint = meant
    ? `did you mean "${nameOf(meant, parents)}"?`
    : 'give an ID, a path of titles such as Install/Linux, or a line such as :12'
  return `no section "${name}"; ${hint}`
}

function describeCandidates(name: string, found: Section[], parents: Parents): string {
  const shown = found
    .slice(0, MAX_CANDIDATES)
    .map((section) => `"${nameOf(section, parents)}" (line ${section.line})`)
  const more = found.length > shown.length ? `, and ${found.length - shown.length} more` : ''
  return `"${name}" names ${found.length} sections; use one of: ${shown.join(', ')}${more}`
}

/** The plainest name that picks `section` and no other. */
function nameOf(section: Section, parents: Parents): string {
  const { id, line, column } = section
  const titles = titlesTo(section, parents)
  const paths = [1, 2, 3].map((count) => titles.slice(-count).join('/'))
  const picks = (name: string): boolean => {
    const found = resolve(name, parents)
    return found.length === 1 && found[0] === section
  }
  const names = [...paths, `/${titles.join('/')}`, id, `#${id}`, `:${line}`]
  return names.find(picks) ?? `:${line}:${column}`
}
