// What a check has to say of tocsmith.redirects.json. Without such a file, no code for it is loaded.
import { isAbsolute, resolve } from 'node:path'
import type { Referrer } from '@tocsmith/formats/internal'
import { Lines } from '@tocsmith/text'
import { withoutExcused } from '../audit/excuses.js'
import type { LinkOptions, LinkVerdicts } from '../audit/links.js'
import { once } from '../maps.js'
import { shownPath } from '../paths.js'
import type { RedirectFile } from '../redirects/file.js'
import type { Site } from '../sites/site.js'
import type { Outcome, PageFinding } from './checker.js'
import { sourceOf } from './page-facts.js'

export class RedirectChecks {
  readonly #options: LinkOptions
  /** The files of the pages so far, each with its name in a report and the sites that it serves. */
  readonly #files = new Map<RedirectFile, { name: string; sites: Set<Site> }>()
  readonly #detours: PageFinding[] = []

  constructor(options: LinkOptions) {
    this.#options = options
  }

  /** Take note of a page. It throws if the page's redirects are not valid. */
  async add(
    { path, text, from }: { path: string; text?: string; from: Referrer },
    detours: LinkVerdicts['detours'],
  ): Promise<void> {
    const { sites } = this.#options.resolver
    const file = await sites.savedRedirectsOf(path)
    if (file) {
      const name = isAbsolute(path) ? file.path : shownPath(file.path)
      const served = once(this.#files, file, () => ({ name, sites: new Set<Site>() }))
      served.sites.add(await sites.siteOf(path))
    }
    if (detours.length === 0) return
    const { placeDetours } = await import('../audit/redirects.js')
    const source = await sourceOf({ path, text }, sites)
    const page = { ...from, path: resolve(path) }
    const placed = await placeDetours(detours, { page, source, lines: new Lines(source) }, sites)
    for (const each of withoutExcused(placed, source)) this.#detours.push({ path, ...each })
  }

  /** Add the detours, and the entries whose target is dead. */
  async finish(outcome: Outcome): Promise<void> {
    outcome.detours = this.#detours
    for (const [file, { name, sites }] of this.#files) {
      const { auditRedirects } = await import('../audit/redirects.js')
      for (const finding of await auditRedirects(file, [...sites], this.#options))
        outcome.findings.push({ path: name, ...finding })
    }
  }
}
