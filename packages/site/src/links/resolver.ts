// The one answer to "where does this link lead?", for the audit, edits and the language server.
import { dirname, resolve } from 'node:path'
import {
  candidatesOf,
  destinationOf,
  findLanguage,
  isHtml,
  isPage,
  isPagePath,
  matchFragment,
  type Destination,
  type IsEdited,
  type Match,
  type Referrer,
  type Targets,
} from '@tocsmith/formats/internal'
import type { Workspace } from '../workspace.js'

/** No file has a longer path, and each step of one costs a call to the system. */
const MAX_PATH = 4096

/** A file that a link's path leads to. */
export interface LinkedFile {
  /** Its path in the workspace. */
  path: string
  /** Its path from the linking file, with forward slashes: `guide.md` for a link to `guide`. */
  name: string
}

/** The page that a link leads to, which is the linking one if there is no `file`. */
export interface Landing {
  file?: LinkedFile
  targets: Targets
}

/** What the link to a `#fragment` comes to. */
export type Resolution =
  | { verdict: 'unchecked' }
  | { verdict: 'missing'; destination: Destination }
  | ({ verdict: 'live' | 'dead'; destination: Destination; match?: Match } & Landing)

/** What links can land on in a page; nothing if the page cannot be read. */
export type TargetsOf = (path: string) => Promise<Targets | undefined>

/** Fragments that GitHub's page around a Markdown file offers: lines, and the README's box. */
const gitHubsOwn = /^(user-content-)?(L\d+(C\d+)?(-L\d+(C\d+)?)?|readme|[\w-]+-ov-file)$/

export class Resolver {
  readonly #workspace: Workspace
  readonly #targetsOf: TargetsOf

  constructor(workspace: Workspace, targetsOf: TargetsOf) {
    this.#workspace = workspace
    this.#targetsOf = targetsOf
  }

  /** The file that the decoded `path` of a link stands for. */
  locate(path: string, from: Referrer): LinkedFile | 'missing' | 'unknown' {
    const candidates = path.length > MAX_PATH ? [] : candidatesOf(path, from)
    if (from.path === undefined || candidates.length === 0) return 'unknown'
    // The links of a file that is itself a symbolic link were written for its real place.
    const folders = new Set(
      [resolve(from.path), this.#workspace.identityOf(from.path)].map(dirname),
    )
    for (const name of candidates) {
      for (const folder of folders) {
        const file = resolve(folder, name)
        const kind = this.#workspace.kindOf(file)
        if (kind !== 'missing') return kind === 'file' ? { path: file, name } : 'unknown'
      }
    }
    // A page of another kind than the linking one, or with no extension, may be made by the build.
    const language = findLanguage({ path })
    return language && isPage(language) && isHtml(language) === from.isHtml ? 'missing' : 'unknown'
  }

  /** Resolves the links of one page, whose own targets are `own`. */
  linksOf(from: Referrer, own: Targets): (url: string) => Promise<Resolution> {
    const landings = new Map<string, Landing | 'missing' | 'unknown'>([['', { targets: own }]])
    return async (url) => {
      const destination = destinationOf(url)
      if (!destination) return { verdict: 'unchecked' }
      const { path } = destination
      if (!landings.has(path)) landings.set(path, await this.#land(path, from))
      const landing = landings.get(path)!
      if (landing === 'unknown') return { verdict: 'unchecked' }
      if (landing === 'missing') return { verdict: 'missing', destination }
      const match = matchFragment(destination, landing.targets)
      const isLive = match || isBuiltIn(destination, landing.targets)
      return { verdict: isLive ? 'live' : 'dead', destination, match, ...landing }
    }
  }

  /** For an edit of the file at `edited`: tells which links lead to it. */
  leadsTo(edited: string | undefined): IsEdited {
    const identityOf = (path?: string): string | undefined =>
      path === undefined ? path : this.#workspace.identityOf(path)
    const target = identityOf(edited)
    return (path, from) => {
      if (!path) return identityOf(from.path) === target
      const file = this.locate(path, from)
      return typeof file === 'object' && identityOf(file.path) === target
    }
  }

  async #land(path: string, from: Referrer): Promise<Landing | 'missing' | 'unknown'> {
    const file = this.locate(path, from)
    if (typeof file === 'string') return file
    // A fragment in any other kind of file means what its viewer says: a line, a page, a time.
    const targets = isPagePath(file.path) ? await this.#targetsOf(file.path) : undefined
    return targets ? { file, targets } : 'unknown'
  }
}

/** Whether the browser or the host gives the fragment a meaning, with no ID in the page. */
function isBuiltIn({ decoded }: Destination, { onGitHub }: Targets): boolean {
  return /^top$/i.test(decoded) || (onGitHub && gitHubsOwn.test(decoded))
}
