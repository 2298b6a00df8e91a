// What each old page of a built site has to forward, with every chain collapsed.
import { join } from 'node:path'
import { groupBy } from '@tocsmith/core/internal'
import { percentDecode, toSettings } from '@tocsmith/formats/internal'
import { nameIn } from '@tocsmith/profiles'
import { keyOf } from '../address-key.js'
import { follow, type Arrival } from '../links/recorded.js'
import { rememberedTargets } from '../links/remembered-targets.js'
import { Resolver } from '../links/resolver.js'
import type { RedirectFile } from '../redirects/file.js'
import { isSourceAddress, toPlace } from '../redirects/place.js'
import type { Entry } from '../redirects/read.js'
import { firstFile } from '../sites/look-up.js'
import type { Site } from '../sites/site.js'
import { Sites } from '../sites/sites.js'
import type { Workspace } from '../workspace.js'
import { fragmentOf, relativeUrl, type Forwards } from './script.js'
import { stubNameOf } from './stub.js'

/** An address of the redirect file, with the entries that start there. */
export interface OldPage {
  /** The file that is there, or that a stub would be, from the site's root. */
  name: string
  isGone: boolean
  address: string
  entries: Entry[]
}

export class Forwarder {
  readonly resolver: Resolver
  readonly #root: string
  readonly #redirects: RedirectFile
  /** By the key of the page that they start from. */
  readonly #entries: Map<string, Entry[]>

  /** `workspace` has the site at `root` without any stub of an earlier run. */
  constructor(workspace: Workspace, root: string, redirects: RedirectFile) {
    const sites = new Sites(workspace, { site: 'none', siteRoot: root }, [root])
    this.resolver = new Resolver(sites, rememberedTargets(sites, toSettings({})))
    this.#root = root
    this.#redirects = redirects
    this.#entries = groupBy(redirects.entries, pageKeyOf)
  }

  site(): Promise<Site> {
    return this.resolver.sites.siteOf(join(this.#root, 'index.html'))
  }

  /** The addresses of Markdown files belong to the repository, and not to what is built from it. */
  oldPages(): OldPage[] {
    return [...this.#entries.values()].flatMap((entries) => {
      const places = entries.map(({ from }) => toPlace(from))
      const address = (places.find(({ id }) => !id) ?? places[0]!).page
      if (isSourceAddress(address)) return []
      const name = this.#fileAt(address)
      return { name: name ?? stubNameOf(address), isGone: name === undefined, address, entries }
    })
  }

  async forwardsOf(old: OldPage): Promise<Forwards> {
    const whole = old.isGone ? await this.#follow(old, '') : { way: [] }
    const page = this.#urlOf(whole, old)
    // A page that has moved twice also answers for the anchors that left it in between.
    const passed = whole.way.flatMap((entry) => this.#entries.get(pageKeyOf(entry))!)
    const anchors = new Map<string, string>()
    for (const { from } of [...old.entries, ...passed]) {
      const { id } = toPlace(from)
      // Where the section is gone, its ID might name another one on the new page.
      const url = id && (this.#urlOf(await this.#follow(old, id), old) ?? page)
      if (url) anchors.set(percentDecode(id), url)
    }
    return { anchors: [...anchors].sort(([a], [b]) => (a < b ? -1 : 1)), page }
  }

  async #follow({ address, isGone }: OldPage, id: string): Promise<Arrival> {
    const [site, lander] = [await this.site(), this.resolver.lander()]
    return follow({ page: address, id }, isGone, this.#redirects, site, lander)
  }

  #urlOf({ end }: Arrival, from: OldPage): string | undefined {
    if (!end || end.resolution.verdict === 'missing') return undefined
    const { place, resolution } = end
    const match = 'match' in resolution ? resolution.match : undefined
    const fragment = fragmentOf(match?.id ?? percentDecode(place.id))
    const name = this.#fileAt(place.page) ?? place.page.slice(1)
    if (name === from.name) return fragment || '#'
    return relativeUrl(from.name, name.replace(/(^|\/)index\.html$/, '$1')) + fragment
  }

  /** Only files count: the host's own rules may answer every address. */
  #fileAt(address: string): string | undefined {
    const key = keyOf(address)
    const own = address.endsWith('/') ? `${address}index.html` : address
    const names = [own, `${key}/index.html`, `${key}/index.htm`, ...(key ? [`${key}.html`] : [])]
    const found = firstFile(this.resolver.sites.files, [this.#root], names)
    return found?.outcome === 'found' ? nameIn(this.#root, found.path!) : undefined
  }
}

function pageKeyOf({ from }: Entry): string {
  return keyOf(toPlace(from).page)
}
