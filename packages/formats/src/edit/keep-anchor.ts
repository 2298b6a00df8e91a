import { applySplices, impossibleEdit, type Document } from '@tocsmith/text'
import { anchorSplice } from '../anchors/empty-anchor.js'
import { readDocument } from '../document.js'
import { anchorsOf } from '../links/targets.js'
import { isPage } from '../pages.js'
import { compose } from './compose.js'
import type { Draft } from './draft.js'

interface Renamed {
  draft: Draft
  result: Document
}

/** A rename, with the heading's old ID left at it. */
export async function withOldAnchor(
  document: Document,
  { draft, result }: Renamed,
): Promise<Renamed> {
  const { origin } = draft.focus!
  if (!isPage(document.language))
    throw impossibleEdit('an anchor can be kept only in Markdown and HTML', origin!.line)
  const heading = result.headings[draft.headings.indexOf(draft.focus!)]!
  const { id } = origin!
  if (!id || id === heading.id || (await anchorsOf(result)).includes(id)) return { draft, result }

  const warnings = [...(draft.warnings ?? [])]
  if (result.headings.some((other) => other.id === id)) {
    warnings.push(`"#${id}" cannot stay here, as it now names another heading with the old title`)
    return { draft: { ...draft, warnings }, result }
  }
  if (document.settings.dialect === 'hugo')
    warnings.push('Hugo shows the anchor only where its setting "unsafe" allows raw HTML')
  const anchor = [anchorSplice(result, heading, [id])]
  const text = applySplices(result.source, anchor)
  const splices = compose(draft.splices, anchor, text)
  return {
    draft: { ...draft, splices, warnings },
    result: await readDocument(text, result.settings),
  }
}
