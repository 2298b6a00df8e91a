import { checkOptions } from '@tocsmith/core/adapter'
import { checkOutlineDepth } from '@tocsmith/core/internal'
import { readSections, type SectionsInput } from './input.js'
import { isOutline, type Outline, type Section } from './model.js'
import { sectioningChecks, type SectioningOptions } from './options.js'

/** The page, a sectioning content element or a sectioning root. */
export interface HashrefOutline {
  class: 'Outline'
  type: 'Text' | 'Image' | 'Dataset'
  tag: string
  children: HashrefSection[]
}

export interface HashrefSection {
  class: 'Section'
  type: 'Text'
  /** `null` for an untitled section. */
  header: { class: 'Header'; tag: string; content: string; lang: string | null } | null
  children: (HashrefSection | HashrefOutline)[]
}

/** The sectioning outline, sectioning roots included, as HTML::HTML5::Outline's `to_hashref`. */
export function sectionsAsHashref(
  input: SectionsInput,
  options?: SectioningOptions,
): HashrefOutline {
  return fromOutline(readSections(input, checkOptions(options, sectioningChecks)).top)
}

function fromOutline<Node>({ type, tag, sections }: Outline<Node>): HashrefOutline {
  return { class: 'Outline', type, tag, children: sections.map(fromSection) }
}

function fromSection<Node>({ header, parts, depth }: Section<Node>): HashrefSection {
  checkOutlineDepth(depth)
  return {
    class: 'Section',
    type: 'Text',
    header: header
      ? {
          class: 'Header',
          tag: header.tag,
          content: header.heading?.text ?? '',
          lang: header.language ?? null,
        }
      : null,
    children: parts.map((part) => (isOutline(part) ? fromOutline(part) : fromSection(part))),
  }
}
