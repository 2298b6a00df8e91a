import { resolve } from 'node:path'
import { findLanguage, isAnyPage, isCode } from '@tocsmith/formats/internal'
import { once, RecallingResolver, routingTextOf, Sites } from '@tocsmith/site/internal'
import type { Site, Workspace } from '@tocsmith/site/internal'
import { diskWorkspace } from '@tocsmith/site/internal/node'
import type { Language } from '@tocsmith/text'
import type { CheckedProject } from './project.js'
import type { Session } from './session.js'

export interface Listed {
  path: string
  identity: string
  hasLinks: boolean
}

/** Whether a file is among the workspace's documents: it is in a markup, and is not excluded. */
export function isListed(
  path: string,
  language: Language | undefined,
  { isExcluded }: CheckedProject,
): language is Language {
  return !!language && !isCode(language) && !isExcluded(path, false)
}

/**
 * Which files there are, and which sites they make. Finding a site's routes takes a look at each of
 * its pages, so this is kept for as long as it holds.
 */
export class Layout {
  readonly #session: Session
  /** By the options of their sites. */
  readonly #resolvers = new Map<string, RecallingResolver>()
  readonly #sites = new Map<string, Promise<Site>>()
  /** What the sites have read of each file, by identity. */
  readonly #routingTexts = new Map<string, string>()
  readonly #lists = new Map<string, Promise<string[]>>()
  #documents?: Promise<Listed[]>

  constructor(session: Session) {
    this.#session = session
  }

  resolverOf({ site }: CheckedProject): RecallingResolver {
    const { folders, readings } = this.#session
    return once(this.#resolvers, JSON.stringify(site), () => {
      // The folders count as `tocsmith check` takes the one that it runs in.
      const sites = new Sites(this.#workspace(), site, [...folders])
      return new RecallingResolver(sites, (path) => readings.targets.at(path))
    })
  }

  /** The anchors of the file at `path`, or of any, may have changed. */
  anchorsChanged(path?: string): void {
    for (const resolver of this.#resolvers.values()) resolver.changed(path)
  }

  siteOf(path: string): Promise<Site> {
    return once(this.#sites, path, async () =>
      this.resolverOf(await this.#session.projectOf({ path })).sites.siteOf(path),
    )
  }

  /** The saved files of the folders that are in a markup and not excluded, each once. */
  documents(): Promise<Listed[]> {
    return (this.#documents ??= this.#findDocuments())
  }

  /** Whether a route may change now that the file at `path` has `text`, or a text that is not known. */
  isOutdatedBy(path: string, text?: string): boolean {
    const known = this.#routingTexts.get(this.#session.disk.identityOf(path))
    return known !== undefined && (text === undefined || known !== routingTextOf(path, text))
  }

  async #findDocuments(): Promise<Listed[]> {
    const session = this.#session
    const documents = new Map<string, Listed>()
    for (const folder of session.folders) {
      // An editor may still list a folder that is gone.
      if (!session.disk.entriesOf(folder)) continue
      for (const name of await this.#list(folder)) {
        const path = resolve(name)
        const project = await session.projectOf({ path })
        const language = findLanguage({ path, rules: project.options.rules })
        if (!isListed(path, language, project)) continue
        const identity = session.disk.identityOf(path)
        // A file goes by its own name rather than that of a symbolic link.
        if (identity === path || !documents.has(identity))
          documents.set(identity, { path, identity, hasLinks: isAnyPage(language) })
      }
    }
    return [...documents.values()]
  }

  #list(folder: string, depth?: number): Promise<string[]> {
    return once(this.#lists, `${depth} ${folder}`, () =>
      this.#session.workspace.list(folder, depth),
    )
  }

  /** The session's files as they are at each moment. It takes note of what is read. */
  #workspace(): Workspace {
    const session = this.#session
    return {
      isIgnored: diskWorkspace().isIgnored,
      identityOf: session.disk.identityOf,
      kindOf: (path) => session.workspace.kindOf(path),
      entriesOf: (folder) => session.workspace.entriesOf(folder),
      list: async (folder, depth) => [...(await this.#list(folder, depth))],
      read: async (path) => {
        const text = await session.workspace.read(path)
        this.#routingTexts.set(session.disk.identityOf(path), routingTextOf(path, text))
        return text
      },
    }
  }
}
