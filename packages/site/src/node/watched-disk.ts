// For a process that outlasts changes to its files: remembers what it has seen of the disk, and
// tells when that no longer holds.
import { statSync, watch, type FSWatcher } from 'node:fs'
import { homedir, tmpdir } from 'node:os'
import { basename, dirname, join, resolve } from 'node:path'
import { nameIn, type PathKind } from '@tocsmith/profiles'
import { once } from '../maps.js'
import { entriesOf, identityOf, kindOf } from './disk.js'

export interface DiskChange {
  path: string
  /** The identities of the followed files that may have another text now. */
  files: string[]
  /** Something has come to, or gone from, a folder that has been listed. */
  isReshaped: boolean
}

interface Listing {
  entries: ReadonlyMap<string, PathKind>
  /** The entries that are symbolic links. */
  links: Set<string>
  stamp: string
}

/** What Git and editors make and remove all the time, and no link names. */
const scratch = /[/\\](?:\.git[/\\].+|\.#[^/\\]*|4913)$|(?:\.sw[a-px]|~)$/

export class WatchedDisk {
  /** Set it to false where someone else reports changes to `changed`. */
  watches = true
  readonly #onChange: (change: DiskChange) => void
  readonly #listings = new Map<string, Listing>()
  readonly #identities = new Map<string, string>()
  /** How each followed file stood when it was read, by identity. */
  readonly #stamps = new Map<string, string>()
  /** Nothing for a folder that the system refuses to watch. */
  readonly #watchers = new Map<string, FSWatcher | undefined>()
  /** These change all the time, and seldom in a way that matters. */
  readonly #isCrowded = (folder: string): boolean =>
    [homedir(), tmpdir()].some((each) => nameIn(folder, each) !== undefined)

  constructor(onChange: (change: DiskChange) => void) {
    this.#onChange = onChange
  }

  readonly identityOf = (path: string): string =>
    once(this.#identities, path, () => {
      // Asking the system takes a call for each step of the path.
      const [folder, name] = [dirname(path), basename(path)]
      const listing = this.#listings.get(folder)
      if (listing?.entries.get(name) !== 'file' || listing.links.has(name)) return identityOf(path)
      const real = this.identityOf(folder)
      return real === folder ? path : join(real, name)
    })

  readonly entriesOf = (path: string): ReadonlyMap<string, PathKind> | undefined => {
    const folder = resolve(path)
    if (!this.#listings.has(folder)) {
      if (!this.#isCrowded(folder)) this.#watch(folder)
      const stamp = stampOf(folder)
      const links = new Set<string>()
      const entries = entriesOf(folder, links)
      if (entries) this.#listings.set(folder, { entries, links, stamp })
      else this.#unwatch(folder)
    }
    return this.#listings.get(folder)?.entries
  }

  /** Call it before a file is read, to hear of its next change. */
  follow(path: string): void {
    const identity = this.identityOf(path)
    if (this.#stamps.has(identity)) return
    this.#watch(dirname(identity))
    this.#stamps.set(identity, stampOf(identity))
  }

  /** Something may have happened at `path`. If it `cameOrWent`, a folder there is another one. */
  changed(path: string, cameOrWent = false): void {
    const isOtherFolder = cameOrWent && (this.#listings.has(path) || this.#watchers.has(path))
    const stale = isOtherFolder ? path : this.#misremembered(path)
    const identities = [this.identityOf(path)]
    if (stale) identities.push(...this.#forget(stale))
    else if (cameOrWent) this.#identities.set(path, identityOf(path))
    // A symbolic link has been turned to another file.
    const isTurned = this.identityOf(path) !== identities[0]
    const files = identities.filter((identity) => this.#stamps.delete(identity))
    this.#onChange({ path, files, isReshaped: !!stale || isTurned })
  }

  /** Look for the changes that no watcher has reported, as on a network drive. */
  poll(): void {
    for (const [folder, listing] of [...this.#listings]) {
      const stamp = stampOf(folder)
      if (stamp === listing.stamp) continue
      listing.stamp = stamp
      const [before, now] = [listing.entries, entriesOf(folder)]
      for (const name of new Set([...before.keys(), ...(now?.keys() ?? [])])) {
        if (before.get(name) !== now?.get(name)) this.changed(join(folder, name), true)
      }
    }
    for (const [path, stamp] of [...this.#stamps]) if (stampOf(path) !== stamp) this.changed(path)
  }

  close(): void {
    this.watches = false
    for (const folder of [...this.#watchers.keys()]) this.#unwatch(folder)
  }

  /** `path`, or the folder above it, of which the nearest listing says something that is not so. */
  #misremembered(path: string): string | undefined {
    if (path === dirname(path) || scratch.test(path)) return undefined
    const entries = this.#listings.get(dirname(path))?.entries
    if (!entries) return this.#misremembered(dirname(path))
    return (entries.get(basename(path)) ?? 'missing') === kindOf(path) ? undefined : path
  }

  /** Drop all that is known at and under `path`. It returns the followed files that were there. */
  #forget(path: string): string[] {
    const wasFile = this.#listings.get(dirname(path))?.entries.get(basename(path)) === 'file'
    const identity = this.identityOf(path)
    this.#listings.delete(dirname(path))
    if (wasFile) {
      this.#identities.delete(path)
      return []
    }
    const under = (top: string, known: Map<string, unknown>): string[] =>
      [...known.keys()].filter((each) => nameIn(top, each) !== undefined)
    for (const each of under(path, this.#identities)) this.#identities.delete(each)
    for (const each of under(path, this.#listings)) this.#listings.delete(each)
    for (const top of [path, identity]) under(top, this.#watchers).forEach(this.#unwatch, this)
    return under(identity, this.#stamps)
  }

  #watch(folder: string): void {
    if (!this.watches || this.#watchers.has(folder)) return
    try {
      const watcher = watch(folder, { persistent: false }, (event, name) =>
        this.changed(join(folder, name ?? ''), event === 'rename'),
      )
      this.#watchers.set(folder, watcher)
      watcher.on('error', () => this.changed(folder, true))
    } catch {
      // The folder is missing, or the system has no watcher to spare. `poll` still sees it.
      if (kindOf(folder) === 'folder') this.#watchers.set(folder, undefined)
    }
  }

  #unwatch(folder: string): void {
    this.#watchers.get(folder)?.close()
    this.#watchers.delete(folder)
  }
}

function stampOf(path: string): string {
  try {
    const stats = statSync(path, { throwIfNoEntry: false })
    return stats ? `${stats.ino} ${stats.size} ${stats.ctimeMs}` : ''
  } catch {
    return ''
  }
}
