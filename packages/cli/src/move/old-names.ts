import { oldNames, REDIRECT_FILE, shownPath, type FileMove } from '@tocsmith/site/internal'
import type { Invocation } from '../invocation/invocation.js'
import { count } from '../output/text.js'
import { projectOf } from './project-pages.js'

/** Name the settings that still have the path `from`. `page` is one of the pages that move, if any does. */
export async function warnOfSettings(
  move: FileMove,
  from: string,
  page: string | undefined,
  invocation: Invocation,
): Promise<void> {
  const { values, reporter } = invocation
  const project = await projectOf(from, invocation)
  for (const { path, lines } of await oldNames(move, { from, page, project })) {
    if (values.redirect && path.endsWith(REDIRECT_FILE)) continue
    const more = lines.length > 1 ? `, here and on ${count(lines.length - 1, 'more line')}` : ''
    const place = `${shownPath(path)}:${lines[0]}`
    reporter.warn(place, `still names ${shownPath(from)}${more}; change it by hand`)
  }
}
