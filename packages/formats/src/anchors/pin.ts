// Writes an ID into a heading, in its host's syntax, so that it no longer depends on the title.
import { dialectOf } from '@tocsmith/markdown'
import {
  applySplices,
  lineEndAt,
  Lines,
  type Document,
  type Section,
  type Splice,
} from '@tocsmith/text'
import { readDocument } from '../document.js'
import { anchorsOf, readTargets } from '../links/targets.js'
import { isHtml } from '../pages.js'
import { anchorSplice } from './empty-anchor.js'

export interface Pins {
  splices: Splice[]
  /** The headings whose ID is not certain, or that the host has no way to write. */
  refused: Section[]
}

/** Whether a heading's ID can be written at the end of its title. */
export function hasIdSyntax({ language, settings }: Document): boolean {
  return !isHtml(language) && !!dialectOf(settings).headingIds
}

/** Pin the generated IDs of a page. Where titles take no ID, or not `inTitles`, each gets an anchor. */
export async function pinIds(document: Document, inTitles = true): Promise<Pins> {
  const { source, language, settings, headings } = document
  if (isHtml(language)) {
    const { planUpdate } = await import('../update/plan.js')
    const { root, selector, slug, prefix } = settings
    const { splices } = await planUpdate(
      source,
      { lang: language.name, root, selector, slug, prefix },
      { unasked: true },
    )
    return { splices: splices.filter(({ text }) => /^ ?id=/.test(text)), refused: [] }
  }
  // Docusaurus shows an h1 without its ID.
  const top = dialectOf(settings).name === 'docusaurus' ? 2 : 1
  const loose = headings.filter(
    ({ generated, unreachable, level }) => generated && !unreachable && level >= top,
  )
  if (inTitles && hasIdSyntax(document)) return pinCertain(document, loose)
  const anchors = new Set(await anchorsOf(document))
  const bare = loose.filter(({ id }) => !anchors.has(id))
  return {
    splices: bare.map((heading) => anchorSplice(document, heading, [heading.id])),
    refused: [],
  }
}

/** Some versions or set-ups of a host give a heading another ID, which a pin would take away. */
async function pinCertain(document: Document, headings: Section[]): Promise<Pins> {
  const { source, settings } = document
  const before = [...(await readTargets(document))!.ids]
  const pin = (some: Section[]): Promise<Pins> =>
    writeIds(document, new Map(some.map((each) => [each, each.id])))
  async function losesNone({ splices }: Pins): Promise<boolean> {
    const after = await readTargets(await readDocument(applySplices(source, splices), settings))
    return before.every((id) => after!.ids.has(id))
  }

  const all = await pin(headings)
  if (await losesNone(all)) return all
  const doubted: Section[] = []
  for (const heading of headings)
    if (!(await losesNone(await pin([heading])))) doubted.push(heading)
  const rest = await pin(headings.filter((heading) => !doubted.includes(heading)))
  return (await losesNone(rest))
    ? { ...rest, refused: [...doubted, ...rest.refused] }
    : { splices: [], refused: headings }
}

/** Give Markdown headings these IDs. A spelling is used only if the result reads back as it should. */
export async function writeIds(
  document: Document,
  ids: ReadonlyMap<Section, string>,
): Promise<Pins> {
  const { source, settings, headings } = document
  const lines = new Lines(source)
  const untried = new Map(
    [...ids].map(([heading, id]) => [heading, spellingsOf(document, lines, heading, id)]),
  )
  for (;;) {
    const splices = [...untried.values()].flatMap((spellings) => spellings.slice(0, 1))
    const result = await readDocument(applySplices(source, splices), settings)
    const isWrong = (heading: Section, index: number): boolean => {
      const { id, text, generated } = result.headings[index] ?? {}
      return (
        !!untried.get(heading)?.length &&
        (id !== ids.get(heading) || text !== heading.text || !!generated)
      )
    }
    const wrong = headings.filter(isWrong)
    for (const heading of wrong) untried.get(heading)!.shift()
    if (wrong.length > 0) continue
    // Some hosts number duplicates otherwise once one of them has its own ID.
    const shifts = headings.some(
      ({ id }, index) =>
        !untried.get(headings[index]!)?.length && result.headings[index]?.id !== id,
    )
    if (shifts) return { splices: [], refused: [...ids.keys()] }
    return {
      splices,
      refused: [...ids.keys()].filter((heading) => untried.get(heading)!.length === 0),
    }
  }
}

/** The ways to write `id`, the most usual first. */
function spellingsOf(
  { source, settings, language }: Document,
  lines: Lines,
  heading: Section,
  id: string,
): Splice[] {
  const { titleEnd } = heading
  if (titleEnd === undefined || /[\s{}"\\]/.test(id)) return []
  const { name, attributeLines } = dialectOf(settings)
  const insert = (at: number, text: string): Splice => ({ start: at, end: at, text })
  const lineEnd = lines.endOf(lines.locate(titleEnd).line)
  const isPlainMdx = language.name === 'mdx' && name !== 'docusaurus'
  const atEnd = isPlainMdx ? ` {/* #${id} */}` : name === 'mkdocs' ? ` { #${id} }` : ` {#${id}}`
  // kramdown takes an ID in a title only if it starts with a letter.
  const spellings =
    name === 'jekyll' && !/^[a-z][\w:-]*$/i.test(id) ? [] : [insert(titleEnd, atEnd)]

  const braces = /\{:? ?(?=[^{}]*\}[ \t#]*$)/.exec(source.slice(heading.titleStart, lineEnd))
  if (braces && name !== 'jekyll')
    spellings.unshift(insert(heading.titleStart! + braces.index + braces[0].length, `#${id} `))
  if (attributeLines) spellings.push(insert(lineEnd, `${lineEndAt(source, lineEnd)}{: id="${id}"}`))
  return spellings
}
