import { checkOptions, invalidOption } from '@tocsmith/core/adapter'
import { fatesOf, isObject, type Passage } from '@tocsmith/core/internal'
import { optionChecks, type PortableTextTocOptions } from './options.js'
import { portableTextToc } from './portable-text-toc.js'
import { readBody } from './read.js'
import { withoutStega } from './stega.js'

export interface LostAnchor {
  /** A `lost` ID is not in the draft, and a `moved` one names another section there. */
  kind: 'lost' | 'moved'
  /** The ID and the label of the published heading. */
  id: string
  text: string
  /** The heading that its section probably has in the draft. `key` is that block's `_key`. */
  proposal?: { id: string; text: string; key?: string }
}

type Value = readonly (object | null)[] | object | null | undefined

/** The anchors of the `published` body that would no longer lead to their sections in `draft`. */
export function lostAnchors(
  published: Value,
  draft: Value,
  options?: Omit<PortableTextTocOptions, 'scope'>,
): LostAnchor[] {
  const settings = checkOptions<PortableTextTocOptions>(options, optionChecks)
  if (settings.scope) throw invalidOption('option "scope" cannot serve two versions of a body')
  const [old, now] = [versionOf(published, settings), versionOf(draft, settings)]
  return fatesOf(new Map([[old, now]]), [now]).flatMap(({ passage, match, usurper }) => {
    if (!usurper && now.ids.has(passage.id)) return []
    const lost: LostAnchor = {
      kind: usurper ? 'moved' : 'lost',
      id: passage.id,
      text: passage.title,
    }
    if (!match) return lost
    const { id, title: text, key } = match.passage
    return { ...lost, proposal: { id, text, ...(key && { key }) } }
  })
}

function versionOf(
  value: Value,
  settings: PortableTextTocOptions,
): { passages: Passage[]; ids: Set<string> } {
  const { blocks, headings, taken } = readBody(portableTextToc(value, settings).blocks, settings)
  const pinned = new Set(readBody([value].flat(), settings).headings.map(({ id }) => id))
  const bodies = bodiesOf(blocks, new Set(headings.map(({ block }) => block)))
  const passages = new Map<string, Passage>()
  for (const { id = '', text: title, level, block } of headings) {
    // A link lands on the first of two blocks with one ID.
    if (passages.has(id)) continue
    const [body, key] = [bodies.get(block)!, withoutStega(block._key)]
    passages.set(id, { id, title, level, body, key, isPinned: pinned.has(id) })
  }
  return { passages: [...passages.values()], ids: new Set([...taken, ...passages.keys()]) }
}

/** The text after each of the `headings`, from the `text` and `code` fields at any depth. */
function bodiesOf(blocks: unknown[], headings: ReadonlySet<unknown>): Map<unknown, string> {
  const bodies = new Map<unknown, string>()
  const seen = new Set<unknown>()
  const pending = blocks.toReversed()
  let heading: unknown
  while (pending.length > 0) {
    const value = pending.pop()
    if (seen.has(value) || !(isObject(value) || Array.isArray(value))) continue
    seen.add(value)
    if (headings.has(value)) {
      heading = value
      bodies.set(heading, '')
      continue
    }
    const text = isObject(value) ? withoutStega(value.text ?? value.code) : ''
    if (heading && text) bodies.set(heading, `${bodies.get(heading)} ${text}`)
    for (const field of Object.values(value).reverse()) pending.push(field)
  }
  return bodies
}
