// Whether `--under b.md#x` names a place in another file.
import { TocsmithError } from '@tocsmith/core'
import { invalidOption } from '@tocsmith/core/adapter'
import type { Edit } from '@tocsmith/formats'
import { findLanguage, findSection } from '@tocsmith/formats/internal'
import type { Document, Section } from '@tocsmith/text'
import type { Invocation } from '../invocation/invocation.js'

export interface FilePlace {
  side: 'before' | 'after' | 'under'
  path: string
  /** Empty for the end of the file. */
  node: string
}

/** Nothing if the edit is no move, or if `document` has a section of that very name. */
export function filePlaceOf(
  edit: Edit,
  document: Document,
  { sites, rules }: Invocation,
): FilePlace | undefined {
  if (edit.operation !== 'move') return undefined
  const side = (['before', 'after', 'under'] as const).find((each) => edit[each] !== undefined)!
  const name = edit[side]!
  if (isSectionName(document, name)) return undefined
  // A file's name may have a `#` in it, and so may a title.
  const places = Array.from(`${name}#`.matchAll(/(?<!^)#/g), ({ index }) => {
    return { side, path: name.slice(0, index), node: name.slice(index + 1) }
  })
  const place = places.find(({ path }) => sites.files.workspace.kindOf(path) === 'file')
  const meant = places.find(({ path, node }) => node && findLanguage({ path, rules }))
  if (!place && meant) {
    const reason = `no section "${name}", and no file ${meant.path}`
    throw new TocsmithError('unknown-section', reason, { file: document.settings.path })
  }
  if (place && !place.node && side !== 'under') {
    throw invalidOption(`--${side} needs a section, as in ${place.path}#usage`)
  }
  return place
}

/** After a `#`, an ID outranks a title. */
export function sectionAt(document: Document, node: string): Section {
  return findSection(document, document.headings.some(({ id }) => id === node) ? `#${node}` : node)
}

function isSectionName(document: Document, name: string): boolean {
  try {
    return !!findSection(document, name)
  } catch (error) {
    return (error as TocsmithError).code !== 'unknown-section'
  }
}
