import { isDeepStrictEqual } from 'node:util'
import { toSettings } from '@tocsmith/formats/internal'
import type { OutlineSettings, Targets } from '@tocsmith/formats/internal'
import type { Layout } from './layout.js'
import type { Session } from './session.js'
import { languageOf, takeSnapshot, type File, type Snapshot } from './snapshot.js'
import { summaryOf, type Summary } from './summary.js'
import { toUri } from './uri.js'

interface Opened {
  file: File
  settings: OutlineSettings
  snapshot: Promise<Snapshot>
}

interface Saved {
  path: string
  /** The last under which it was found to hold. */
  layout: Layout
  reading: Promise<{ settings?: OutlineSettings; summary?: Summary }>
  /** The same summary, for those who need not wait. */
  summary?: Summary
}

/** What has been read: all of each open file, and a summary of the others. */
export class Readings {
  readonly #session: Session
  /** By URI. */
  readonly #opened = new Map<string, Opened>()
  /** By identity. */
  readonly #saved = new Map<string, Saved>()

  constructor(session: Session) {
    this.#session = session
  }

  /** Nothing for a file in no known language. */
  async snapshotOf(file: File): Promise<Snapshot | undefined> {
    const settings = await this.#settingsOf(file)
    if (!settings) return undefined
    const known = this.#opened.get(file.uri)
    if (known?.file === file && isDeepStrictEqual(known.settings, settings)) return known.snapshot
    const snapshot = takeSnapshot(file, settings)
    const isLatest = this.#session.buffers().includes(file)
    if (isLatest) this.#opened.set(file.uri, { file, settings, snapshot })
    return snapshot
  }

  /** Nothing for a file that cannot be read. That fault is shown when the file is open. */
  async summaryAt(path: string): Promise<Summary | undefined> {
    const buffer = this.#session.bufferAt(path)
    if (!buffer) return (await this.#savedAt(path).reading).summary
    const snapshot = await this.snapshotOf(buffer).catch(() => undefined)
    return snapshot && summaryOf(snapshot)
  }

  /** The summary of a file that is not open, if it is known to hold. */
  known(identity: string): Summary | undefined {
    const saved = this.#saved.get(identity)
    return saved?.layout === this.#session.layout ? saved.summary : undefined
  }

  async targetsAt(path: string): Promise<Targets | undefined> {
    return (await this.summaryAt(path))?.facts.targets
  }

  closed(uri: string): void {
    this.#opened.delete(uri)
  }

  changed(identity: string): void {
    this.#saved.delete(identity)
  }

  /** The file at `path` as it is saved. */
  async fileAt(path: string): Promise<File> {
    const text = await this.#session.workspace.read(path)
    return { uri: toUri(path), path, version: null, text }
  }

  #savedAt(path: string): Saved {
    const { layout, disk } = this.#session
    const identity = disk.identityOf(path)
    const known = this.#saved.get(identity)
    if (known?.layout === layout && known.path === path) return known
    const saved: Saved = { path, layout, reading: this.#read(path, known) }
    void saved.reading.then(({ summary }) => (saved.summary = summary))
    this.#saved.set(identity, saved)
    return saved
  }

  /** Under a new layout, most files are read as they were, and their `earlier` summary holds. */
  async #read(path: string, earlier?: Saved): Saved['reading'] {
    try {
      const settings = await this.#settingsOf({ uri: '', path, version: null, text: '' })
      const before = await earlier?.reading
      if (before && isDeepStrictEqual(before.settings, settings)) return before
      // An included file may have any name, and is read as its page is.
      const snapshot = await takeSnapshot(
        await this.fileAt(path),
        settings ?? (await this.#settingsAs('markdown', { path })),
      )
      return { settings, summary: await summaryOf(snapshot) }
    } catch {
      return {}
    }
  }

  async #settingsOf(file: File): Promise<OutlineSettings | undefined> {
    const lang = languageOf(file, (await this.#session.projectOf(file)).options)?.name
    return lang ? this.#settingsAs(lang, file) : undefined
  }

  async #settingsAs(lang: string, file: Pick<File, 'path'>): Promise<OutlineSettings> {
    const project = await this.#session.projectOf(file)
    const settings = { ...toSettings(project.options), lang }
    const { sites } = this.#session.layout.resolverOf(project)
    return file.path ? sites.settingsOf(file.path, settings) : settings
  }
}
