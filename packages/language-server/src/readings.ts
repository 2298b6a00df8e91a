import { isDeepStrictEqual } from 'node:util'
import { toSettings, type OutlineSettings } from '@tocsmith/formats/internal'
import { once } from '@tocsmith/site/internal'
import { linksOf, targetsOf, titlesOf } from './digests.js'
import type { Layout } from './layout.js'
import type { Session } from './session.js'
import { languageOf, takeSnapshot, type File, type Snapshot } from './snapshot.js'
import { toUri } from './uri.js'

/** How many characters of files that are not open to keep for searches. The rest are read again. */
const MAX_TEXTS = 64_000_000

interface Opened {
  file: File
  settings: OutlineSettings
  snapshot: Promise<Snapshot>
}

/** Its URI is slow to make, and is seldom asked for. */
class SavedFile implements File {
  readonly path: string
  readonly text: string
  readonly version = null

  constructor(path: string, text: string) {
    this.path = path
    this.text = text
  }

  get uri(): string {
    return toUri(this.path)
  }
}

/** What has been read: all of each open file, and of the others what has been asked for. */
export class Readings {
  readonly targets = new Digests(this, targetsOf)
  readonly titles = new Digests(this, titlesOf)
  readonly links = new Digests(this, linksOf)
  readonly session: Session
  /** By URI. */
  readonly #opened = new Map<string, Opened>()
  /** By identity. */
  readonly #texts = new Map<string, string>()
  #textsSize = 0
  #changes = 0

  constructor(session: Session) {
    this.session = session
  }

  /** Nothing for a file in no known language. */
  async snapshotOf(file: File): Promise<Snapshot | undefined> {
    const settings = await this.settingsOf(file)
    if (!settings) return undefined
    const known = this.#opened.get(file.uri)
    if (known?.file === file && isDeepStrictEqual(known.settings, settings)) return known.snapshot
    const snapshot = takeSnapshot(file, settings)
    const isLatest = this.session.buffers().includes(file)
    if (isLatest) this.#opened.set(file.uri, { file, settings, snapshot })
    return snapshot
  }

  /** How `file` is read. `fallback` is the language for one whose own is not known. */
  async settingsOf(file: File, fallback?: string): Promise<OutlineSettings | undefined> {
    const project = await this.session.projectOf(file)
    const lang = languageOf(file, project.options)?.name ?? fallback
    if (!lang) return undefined
    const settings = { ...toSettings(project.options), lang }
    const { sites } = this.session.layout.resolverOf(project)
    return file.path ? sites.settingsOf(file.path, settings) : settings
  }

  /** The file at `path`, fresh from the disk. */
  async fileAt(path: string): Promise<File> {
    return new SavedFile(path, await this.session.saved.read(path))
  }

  /** The text of a file that is not open, to be searched. It is empty if it cannot be read. */
  textAt(path: string): string | Promise<string> {
    const identity = this.session.disk.identityOf(path)
    return this.#texts.get(identity) ?? this.#readText(path, identity)
  }

  closed(uri: string): void {
    this.#opened.delete(uri)
  }

  /** Without `identity`, any file may be another now. */
  changed(identity?: string): void {
    this.#changes++
    for (const digests of [this.targets, this.titles, this.links]) digests.forget(identity)
    for (const each of identity ? [identity] : [...this.#texts.keys()]) {
      this.#textsSize -= this.#texts.get(each)?.length ?? 0
      this.#texts.delete(each)
    }
  }

  async #readText(path: string, identity: string): Promise<string> {
    const changes = this.#changes
    const text = await this.session.saved.read(path).catch(() => '')
    const fits = this.#textsSize + text.length <= MAX_TEXTS
    if (fits && changes === this.#changes && !this.#texts.has(identity)) {
      this.#texts.set(identity, text)
      this.#textsSize += text.length
    }
    return text
  }
}

interface Saved<Digest> {
  path: string
  /** The last under which it was found to hold. */
  layout: Layout
  settings: Promise<OutlineSettings | undefined>
  digest: Promise<Digest | undefined>
}

/** One kind of digest for each file, which is made when it is first asked for. */
class Digests<Digest> {
  readonly #readings: Readings
  readonly #make: (snapshot: Snapshot) => Promise<Digest>
  readonly #opened = new WeakMap<Snapshot, Promise<Digest>>()
  /** By identity. */
  readonly #saved = new Map<string, Saved<Digest>>()

  constructor(readings: Readings, make: (snapshot: Snapshot) => Promise<Digest>) {
    this.#readings = readings
    this.#make = make
  }

  of(snapshot: Snapshot): Promise<Digest> {
    return once(this.#opened, snapshot, () => this.#make(snapshot))
  }

  /** Nothing for a file that cannot be read. That fault is shown when the file is open. */
  at(path: string): Promise<Digest | undefined> {
    const { session } = this.#readings
    const buffer = session.bufferAt(path)
    if (buffer) return this.#ofBuffer(buffer).catch(() => undefined)
    const { layout, disk } = session
    const identity = disk.identityOf(path)
    const earlier = this.#saved.get(identity)
    if (earlier?.layout === layout && earlier.path === path) return earlier.digest

    // An included file may have any name, and is read as its page is.
    const settings = this.#readings
      .settingsOf(new SavedFile(path, ''), 'markdown')
      .catch(() => undefined)
    const digest = this.#read(path, settings, earlier).catch(() => undefined)
    this.#saved.set(identity, { path, layout, settings, digest })
    return digest
  }

  forget(identity?: string): void {
    if (identity) this.#saved.delete(identity)
    else this.#saved.clear()
  }

  async #ofBuffer(buffer: File): Promise<Digest | undefined> {
    const snapshot = await this.#readings.snapshotOf(buffer)
    return snapshot && this.of(snapshot)
  }

  /** Under a new layout, most files are read as they were, and their `earlier` digest holds. */
  async #read(
    path: string,
    pending: Saved<Digest>['settings'],
    earlier?: Saved<Digest>,
  ): Promise<Digest | undefined> {
    const settings = await pending
    if (earlier && isDeepStrictEqual(await earlier.settings, settings)) return earlier.digest
    return settings && this.#make(await takeSnapshot(await this.#readings.fileAt(path), settings))
  }
}
