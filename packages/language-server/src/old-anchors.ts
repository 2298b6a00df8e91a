// A reworded heading has a new ID, and links from outside the site still have the old one.
import { anchorSplice, followLinks, hasIdSyntax, isPage } from '@tocsmith/formats/internal'
import { writeIds } from '@tocsmith/formats/internal'
import { formerIds } from '@tocsmith/site/internal'
import type { Section, Span } from '@tocsmith/text'
import { CodeActionKind } from 'vscode-languageserver'
import type { Plan } from './changes.js'
import type { Offer } from './offers.js'
import type { Snapshot } from './snapshot.js'
import type { View } from './view.js'

/** The offer to keep the IDs that the heading at `span` had when it was committed or opened. */
export async function anchorEdits(snapshot: Snapshot, span: Span, view: View): Promise<Offer[]> {
  const { document, file } = snapshot
  const heading = snapshot.headingAt(span.start)
  if (!heading || !isPage(document.language)) return []
  const ids = new Set<string>()
  for (const text of view.session.history.textsOf(file)) {
    const old = await snapshot.with(text).catch(() => undefined)
    for (const id of old ? await formerIds(heading, document, old.document) : []) ids.add(id)
  }
  if (ids.size === 0) return []
  const names = [...ids].map((id) => `"#${id}"`).join(' and ')
  return [
    {
      key: `keep ${heading.id}`,
      title: `Keep the old anchor${ids.size > 1 ? 's' : ''} ${names}`,
      kind: `${CodeActionKind.QuickFix}.tocsmith.keepAnchor`,
      plan: () => planKeeping(snapshot, heading, [...ids], view),
    },
  ]
}

/** An empty anchor at the heading. Where the generator would drop that, the heading takes the old ID. */
async function planKeeping(
  { document, file }: Snapshot,
  heading: Section,
  old: string[],
  view: View,
): Promise<Plan> {
  const { sites } = await view.resolverOf(file)
  const { refuses = {} } = file.path ? await sites.siteOf(file.path) : {}
  if (!refuses.html) return { splices: [anchorSplice(document, heading, old)] }

  const canPin = !refuses.ids && hasIdSyntax(document) && heading.generated && old.length === 1
  const pins = canPin && (await writeIds(document, new Map([[heading, old[0]!]])))
  if (!pins || pins.refused.length > 0) return { splices: [] }
  const ids = new Map([[heading.id, old[0]!]])
  const links = await followLinks(document, { ids, gone: new Set() }, await view.leadsTo(file))
  return { splices: [...pins.splices, ...links.splices], ids }
}
