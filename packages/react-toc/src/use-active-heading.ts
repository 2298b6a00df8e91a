'use client'

import type { SpyOptions } from '@tocsmith/dom-toc'
import { idsOf, spy, type Headings } from '@tocsmith/dom-toc/internal'
import { useEffect, useState } from 'react'
import { checkHookArguments } from './props.js'

/**
 * The ID of the heading whose section is being read. It is `undefined` on the server, while
 * hydrating, and above the first heading.
 */
export function useActiveHeading(headings: Headings, options: SpyOptions = {}): string | undefined {
  // As with React's own checks, a production bundle leaves these out.
  if (process.env.NODE_ENV !== 'production') checkHookArguments(headings, options)
  const { offset, container } = options
  const [active, setActive] = useState<string>()
  const ids = idsOf(headings)
  // An outline made during render is a new array each time, which must not restart the spy.
  const key = JSON.stringify(ids)

  useEffect(() => {
    setActive(undefined)
    return spy(ids, setActive, { offset, container })
  }, [key, offset, container])

  // The first render with a new outline comes before the effect that measures it.
  return ids.includes(active!) ? active : undefined
}
