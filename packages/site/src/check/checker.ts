// `tocsmith check`: every page is read once, and then each link is judged by what was kept of them.
import { resolve } from 'node:path'
import type { UpdateOptions } from '@tocsmith/formats'
import { readDocument, type OutlineSettings } from '@tocsmith/formats/internal'
import { Lines } from '@tocsmith/text'
import { inDocumentOrder } from '../audit/audit-document.js'
import { withoutExcused } from '../audit/excuses.js'
import { judgeLinks, placeFaults, type LinkOptions, type LinkVerdicts } from '../audit/links.js'
import type { SourceFinding } from '../audit/rules.js'
import { linksIn } from '../links/link-facts.js'
import { rememberedTargets } from '../links/remembered-targets.js'
import { Resolver } from '../links/resolver.js'
import { countIn } from '../maps.js'
import { causes, type Site } from '../sites/site.js'
import { Sites } from '../sites/sites.js'
import { factsOf, sourceOf, type PageFacts } from './page-facts.js'
import { RedirectChecks } from './redirect-checks.js'

export interface CheckerOptions extends Pick<LinkOptions, 'isOn' | 'isIgnored'> {
  settings: OutlineSettings
  /** How `tocsmith write` would keep the tables of contents. */
  write?: UpdateOptions
  /** Give the place of each link that is not checked. */
  listsUnchecked?: boolean
}

export type PageFinding = SourceFinding & { path: string }

export interface UncheckedLink {
  path: string
  /** Counted from 1. */
  line: number
  /** Counted from 1, in UTF-16 code units. */
  column: number
  /** The destination as written. */
  url: string
  /** Why it is not checked, such as `another host`. */
  cause: string
}

export interface Outcome {
  findings: PageFinding[]
  /** The live links that a recorded redirect answers, each with the repair that spares it. */
  detours: PageFinding[]
  /** How many links were found to be live or dead. */
  checked: number
  /** How many were not checked, by cause. */
  unchecked: Map<string, number>
  uncheckedLinks: UncheckedLink[]
  /** How many pages each profile has. */
  profiles: Map<string, number>
  notes: string[]
}

export class Checker {
  readonly #sites: Sites
  readonly #options: CheckerOptions
  /** By absolute path. `text` is kept only for a page that cannot be read again. */
  readonly #pages = new Map<string, { path: string; facts: PageFacts; text?: string }>()

  constructor(sites: Sites, options: CheckerOptions) {
    this.#sites = sites
    this.#options = options
  }

  /** Read one page. `isSaved` is false for a text that the workspace does not have, as from a pipe. */
  async add(
    path: string,
    text: string,
    { lang, isSaved = true }: { lang?: string; isSaved?: boolean } = {},
  ): Promise<void> {
    const { settings, isOn, write } = this.#options
    const document = await readDocument(
      text,
      await this.#sites.settingsOf(path, { ...settings, lang }),
    )
    const facts = await factsOf(document, isOn, write, this.#sites)
    this.#pages.set(resolve(path), { path, facts, text: isSaved ? undefined : document.source })
  }

  /** Judge the links of all the pages. `onPage` hears how many are done. */
  async finish(onPage?: (done: number, total: number) => unknown): Promise<Outcome> {
    const others = rememberedTargets(this.#sites, this.#options.settings)
    const resolver = new Resolver(
      this.#sites,
      async (path) => this.#pages.get(path)?.facts.targets ?? others(path),
    )
    const outcome: Outcome = {
      findings: [],
      detours: [],
      checked: 0,
      unchecked: new Map(),
      uncheckedLinks: [],
      profiles: new Map(),
      notes: [],
    }
    const sites = new Set<Site>()
    const redirects = new RedirectChecks({ ...this.#options, resolver })
    let done = 0
    for (const { path, facts, text } of this.#pages.values()) {
      await onPage?.(done++, this.#pages.size)
      const verdicts = await judgeLinks(linksIn(facts), facts.from, facts.targets, {
        ...this.#options,
        resolver,
      })
      await this.#record(outcome, { path, text }, facts.findings, verdicts)
      const site = await this.#sites.siteOf(path)
      sites.add(site)
      await redirects.add({ path, text, from: facts.from }, verdicts.detours)
      countIn(outcome.profiles, site.name)
    }
    await redirects.finish(outcome)
    return { ...outcome, notes: [...new Set([...sites].flatMap(({ notes = [] }) => notes))] }
  }

  /** A page is read again only if something in it needs a line number. */
  async #record(
    outcome: Outcome,
    { path, text }: { path: string; text?: string },
    own: SourceFinding[],
    { live, faults, unchecked }: LinkVerdicts,
  ): Promise<void> {
    const listed = this.#options.listsUnchecked ? unchecked : []
    let dead: SourceFinding[] = []
    if (faults.length + listed.length > 0) {
      const source = await sourceOf({ path, text }, this.#sites)
      const lines = new Lines(source)
      const placed = placeFaults(faults, source, lines)
      dead = withoutExcused(placed, source)
      const kept = new Set(dead)
      const excused = faults
        .filter((_, index) => !kept.has(placed[index]!))
        .map((link) => ({ ...link, cause: causes.excused }))
      for (const link of excused) unchecked.push(link)
      for (const { start, url, cause } of listed)
        outcome.uncheckedLinks.push({ path, ...lines.locate(start), url, cause })
    }
    outcome.checked += live + dead.length
    for (const { cause } of unchecked) countIn(outcome.unchecked, cause)
    for (const finding of inDocumentOrder([...own, ...dead]))
      outcome.findings.push({ path, ...finding })
  }
}
