import type { Referrer, Targets } from '@tocsmith/formats/internal'
import { once } from '../maps.js'
import { Resolver, type Resolution, type ResolveLink } from './resolver.js'

const MAX_PAGES = 32

/** For an editor, which asks again at every keystroke: recalls the live links of the last few pages. */
export class RecallingResolver extends Resolver {
  /** By the linking page, and then by the link. */
  readonly #live = new Map<string | undefined, Map<string, Resolution>>()

  /** Call it when the anchors of a file may have changed. Its own links to others still hold. */
  changed(path?: string): void {
    for (const page of this.#live.keys()) if (!path || page !== path) this.#live.delete(page)
  }

  override async linksOf(from: Referrer, own?: Targets): Promise<ResolveLink> {
    if (this.#live.size > MAX_PAGES) this.#live.clear()
    const live = once(this.#live, from.path, () => new Map<string, Resolution>())
    const resolve = await super.linksOf(from, own)

    const recall = (key: string, resolution: Resolution): Resolution => {
      if (this.#isLiveElsewhere(resolution, from)) live.set(key, resolution)
      return resolution
    }

    return (link) => {
      const { url, kind, raw } = link
      const key = kind || raw || from.base ? `${kind} ${raw} ${from.base} ${url}` : url
      const known = live.get(key)
      if (known) return known
      const answer = resolve(link)
      return answer instanceof Promise
        ? answer.then((each) => recall(key, each))
        : recall(key, answer)
    }
  }

  /** Whether no edit of the page `from` can change the verdict. */
  #isLiveElsewhere(resolution: Resolution, from: Referrer): boolean {
    if (resolution.verdict !== 'live' || resolution.included || resolution.redirected) return false
    const { identityOf } = this.sites.files.workspace
    const path = resolution.file?.path
    return !!path && !!from.path && identityOf(path) !== identityOf(from.path)
  }
}
