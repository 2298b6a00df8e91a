import type { CommonOptions } from '@tocsmith/core'
import type { Identified } from '@tocsmith/core/adapter'

/** The depths of a list of `ids`. It has a limit only where it leaves out all headings beyond a level. */
export function depthsOf(
  offered: readonly Identified[],
  ids: ReadonlySet<string | undefined>,
): Pick<CommonOptions, 'minDepth' | 'maxDepth'> {
  const listed = [...new Set(offered.filter(({ id }) => ids.has(id)).map(({ level }) => level))]
  if (listed.length === 0) return {}
  const [top, bottom] = [Math.min(...listed), Math.max(...listed)]
  return {
    minDepth: offered.some(({ level }) => level < top) ? top : undefined,
    maxDepth: offered.some(({ level }) => level > bottom) ? bottom : undefined,
  }
}
