'use client'

import type { SpyOptions } from '@tocsmith/dom-toc'
import { idsOf, type Headings } from '@tocsmith/dom-toc/internal'
import { checkHookArguments } from './props.js'
import { usePosition } from './use-position.js'

/**
 * The ID of the heading whose section is being read. It is `undefined` on the server, while
 * hydrating, and above the first heading.
 */
export function useActiveHeading(headings: Headings, options: SpyOptions = {}): string | undefined {
  // As with React's own checks, a production bundle leaves these out.
  if (process.env.NODE_ENV !== 'production') checkHookArguments(headings, options)
  const ids = idsOf(headings)
  const active = usePosition(ids, options)?.[0]
  // The first render with a new outline comes before the effect that measures it.
  return ids.includes(active!) ? active : undefined
}
