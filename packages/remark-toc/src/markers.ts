import { TocsmithError } from '@tocsmith/core'
import type { Marker } from './read.js'

/** The opening marker, and its closing one if it has one, unless they leave the place in doubt. */
export function pairMarkers([start, stop, extra]: Marker[]): { start?: Marker; stop?: Marker } {
  const refuse = ({ line }: Marker, reason: string): TocsmithError =>
    new TocsmithError('unbalanced-markers', reason, { line })

  if (!start) return {}
  if (start.kind === 'stop') {
    throw refuse(start, 'this closing marker closes nothing; add a toc marker above, or remove it')
  }
  // markdown-toc's files begin with a lone `<!-- toc -->`. doctoc always writes both.
  if (!stop && !/doctoc/i.test(start.comment)) return { start }
  if (stop?.kind !== 'stop') {
    throw refuse(start, 'this marker is not closed; add a closing marker below its list')
  }
  if (extra?.kind === 'stop') {
    throw refuse(extra, 'the toc marker has two closing markers; remove one')
  }
  if (extra) throw refuse(extra, 'this marker starts a second table of contents; remove one')
  if (stop.parent === start.parent) return { start, stop }
  throw refuse(stop, 'the two markers are in different blocks; move this one beside the other')
}
