// Writes section numbers into the headings themselves, and takes them out.
import { nest, type CommonOptions } from '@tocsmith/core'
import { flatten, isContentsHeading } from '@tocsmith/core/adapter'
import { select } from '@tocsmith/core/internal'
import type { Document, Section, Splice, Writer } from '@tocsmith/text'
import { kept, type Draft } from './draft.js'
import type { Editable } from './editable.js'
import { leadingNumber, sectionNumbersOf, type Numeral } from './section-numbers.js'

export function renumber({ document, writer }: Editable, operation: 'number' | 'unnumber'): Draft {
  const sections = sectionsOf(document)
  const listed = select(sections, document.settings as CommonOptions)
  const outline = nest(
    listed.map((heading) => ({ level: heading.level, heading })),
    { numbered: true },
  )
  const places = new Map(flatten(outline).map(({ heading, number }) => [heading, number!]))
  const old = sectionNumbersOf(sections, places)
  const spell = spellingOf(old, places)

  const headings = kept(document.headings)
  const splices: Splice[] = []
  const warnings: string[] = []
  for (const intended of headings) {
    const heading = intended.origin!
    const place = places.get(heading)
    if (!place) continue
    const { written = '', rest = '' } = old.get(heading) ?? {}
    // The dash of "2 - Pears" goes when the number goes.
    const from = written + ((operation === 'unnumber' && /^[-–—] /.exec(rest)?.[0]) || '')
    const to = operation === 'number' ? spell(place) : ''
    if (from === to) continue
    if (!from && leadingNumber(heading.text)) {
      warnings.push(`the number in "${heading.text}" was taken for a part of the title, and stays`)
    }
    intended.text = to + heading.text.slice(from.length)
    intended.hasMarkup = /[^\p{L}\p{N} .]/u.test(writer.titleOf(heading))
    splices.push(...replaceNumber(writer, heading, from, to))
  }
  return { splices, headings, warnings }
}

/** The headings that may have a number: all but the title, a Contents heading and those in quotes. */
function sectionsOf({ headings, titled }: Document): Section[] {
  const own = headings.filter(({ contained }) => !contained)
  const [first, ...others] = own
  if (!first) return []
  // Of several h1s the first is a chapter like the rest, unless the contents come right after it.
  const leads = others.every(({ level }) => level > first.level) || isContentsHeading(others[0]!)
  const isTitle = leads && (first.level === 1 || (!titled && first.line === 1))
  return (isTitle ? others : own).filter((heading) => !isContentsHeading(heading))
}

/** Numbers end in a dot where the document's own do, as in `1.` and `1.1`. */
function spellingOf(
  old: ReadonlyMap<Section, Numeral>,
  places: ReadonlyMap<Section, string>,
): (place: string) => string {
  const models = [...old]
    .filter(([heading, { parts }]) => places.get(heading)?.split('.').length === parts.length)
    .map(([, numeral]) => numeral)
  const [top, inner] = [true, false].map((isTop) =>
    models.find(({ parts }) => (parts.length === 1) === isTop)?.written.endsWith('. '),
  )
  return (place) => place + ((place.includes('.') ? (inner ?? top) : top) ? '. ' : ' ')
}

/** The rest of the title stays as it is written. */
function replaceNumber(writer: Writer, heading: Section, from: string, to: string): Splice[] {
  const written = writer.titleOf(heading)
  const lead = [from, from.replace('. ', '\\. ')].find((each) => written.startsWith(each))
  // The number may stand inside markup, as in `**2.1 Pears**`.
  if (lead === undefined) return writer.retitle(heading, to + heading.text.slice(from.length))
  return writer.retitle(heading, to + written.slice(lead.length).trimStart(), { markup: true })
}
