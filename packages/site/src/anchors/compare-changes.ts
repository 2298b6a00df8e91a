// The pages that may have lost or gained an anchor. Most are told apart without being parsed.
import type { Edition } from './compare-edition.js'
import { haveSameSections, type ComparedPage } from './compare-page.js'

/** Git answers requests that overlap several times as fast as one after another. */
const AT_ONCE = 64

/** `onError` hears of each old page that cannot be read. Today's are for `check` to report. */
export async function changedPages(
  old: Edition,
  today: Edition,
  onError: (error: unknown, path: string) => void,
): Promise<{ olds: ComparedPage[]; news: ComparedPage[] }> {
  const olds: ComparedPage[] = []
  const news: ComparedPage[] = []

  async function readBoth(path: string): Promise<(ComparedPage | undefined)[]> {
    const fail = (error: unknown): undefined => void onError(error, path)
    const skip = (): undefined => undefined
    const before = old.paths.has(path) ? await old.textOf(path).catch(fail) : undefined
    const after = today.paths.has(path) ? await today.textOf(path).catch(skip) : undefined
    const stays =
      before !== undefined &&
      after !== undefined &&
      (await old.addressOf(path)) === (await today.addressOf(path))
    if (stays && before === after && (await areReadAlike(path, old, today))) return []

    const was = before === undefined ? undefined : await old.pageOf(path, before).catch(fail)
    const is = after === undefined ? undefined : await today.pageOf(path, after).catch(skip)
    if (!stays || !was || !is || !haveSameSections(was.passages, is.passages)) return [was, is]
    old.forget(path)
    today.forget(path)
    return []
  }

  const paths = [...new Set([...old.paths, ...today.paths])]
  for (let start = 0; start < paths.length; start += AT_ONCE) {
    for (const [was, is] of await Promise.all(paths.slice(start, start + AT_ONCE).map(readBoth))) {
      if (was) olds.push(was)
      if (is) news.push(is)
    }
  }
  return { olds, news }
}

/** Another generator, or another style in its configuration, gives the same text other IDs. */
async function areReadAlike(path: string, old: Edition, today: Edition): Promise<boolean> {
  const [a, b] = [await old.sites.siteOf(path), await today.sites.siteOf(path)]
  return a.dialect === b.dialect && a.slug === b.slug
}
