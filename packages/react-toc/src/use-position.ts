import type { SpyOptions } from '@tocsmith/dom-toc'
import { spy, type Position } from '@tocsmith/dom-toc/internal'
import { useEffect, useState } from 'react'

/** Where the reader is among `ids`; nothing on the server and while hydrating. */
export function usePosition(
  ids: readonly string[],
  options: SpyOptions & { inView?: boolean },
): Position | undefined {
  const [position, setPosition] = useState<Position>()
  useEffect(
    () => spy(ids, setPosition, options),
    // An outline made during render is a new array each time, which must not restart the spy.
    [JSON.stringify(ids), options.offset, options.container, options.updateHash, options.inView],
  )
  return position
}
