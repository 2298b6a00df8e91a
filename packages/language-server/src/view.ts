import { setImmediate as nextTurn } from 'node:timers/promises'
import { messageOf } from '@tocsmith/core/internal'
import { isAnyPage, type IsEdited } from '@tocsmith/formats/internal'
import { leadsTo, nameIn, type Resolver, type Workspace } from '@tocsmith/site/internal'
import { isListed, type Listed } from './layout.js'
import type { CheckedProject } from './project.js'
import type { Session } from './session.js'
import { byIdentity, languageOf, type File, type Snapshot } from './snapshot.js'

/** In milliseconds: for how long work on many files may keep other messages waiting. */
const TURN = 20

/**
 * The workspace as one request sees it: the buffers as they were when it came, whatever is typed
 * while it waits, and the disk behind them.
 */
export class View {
  readonly session: Session
  readonly workspace: Workspace
  readonly #buffers: File[]
  #byIdentity?: Map<string, File>
  #turnEnd = performance.now() + TURN

  constructor(session: Session) {
    this.session = session
    this.workspace = session.workspace
    this.#buffers = session.buffers()
  }

  /** For the links of `file`, and those to it. */
  async resolverOf(file: Pick<File, 'path'>): Promise<Resolver> {
    const project = await this.projectOf(file)
    return this.session.layout.resolverOf(project)
  }

  /** For an edit of `file`: tells which links lead into it. */
  async leadsTo(file: File): Promise<IsEdited> {
    return leadsTo(file.path, await this.resolverOf(file))
  }

  buffer(uri: string): File | undefined {
    return this.#buffers.find((file) => file.uri === uri)
  }

  projectOf(file: Pick<File, 'path'>): Promise<CheckedProject> {
    return this.session.projectOf(file)
  }

  /** Nothing for a file in no known language. */
  async read(file: File | undefined): Promise<Snapshot | undefined> {
    return file && this.session.readings.snapshotOf(file)
  }

  /** Whether `file` is in a language with links, and the settings do not exclude it. */
  async isWatched(file: File): Promise<boolean> {
    const { options, isExcluded } = await this.projectOf(file)
    const language = languageOf(file, options)
    return !!language && isAnyPage(language) && !(file.path && isExcluded(file.path, false))
  }

  /** The buffer of `path` if it is open, and else what the disk holds. */
  async fileAt(path: string): Promise<File> {
    return this.#opened().get(this.workspace.identityOf(path)) ?? this.session.readings.fileAt(path)
  }

  /** The open files and those under the folders that are in a markup and not excluded, each once. */
  async documents(): Promise<Listed[]> {
    const open: Listed[] = []
    for (const [identity, file] of this.#opened()) {
      const project = await this.projectOf(file)
      const language = languageOf(file, project.options)
      if (isListed(file.path!, language, project))
        open.push({ path: file.path!, identity, hasLinks: isAnyPage(language) })
    }
    const saved = await this.session.layout.documents()
    return [...open, ...saved.filter(({ identity }) => !this.#opened().has(identity))]
  }

  /** For links that are to follow an edit: those of the documents that can have any. */
  async eachPage(handle: (file: File) => Promise<void>): Promise<void> {
    for (const { path, hasLinks } of await this.documents()) {
      try {
        if (hasLinks) await handle(await this.fileAt(path))
      } catch (error) {
        this.session.warn(`the links of one file cannot follow: ${messageOf(error)}`)
      }
      await this.pause()
    }
  }

  /** Await it in a long loop, so that keystrokes are answered meanwhile. */
  async pause(): Promise<void> {
    if (performance.now() < this.#turnEnd) return
    await nextTurn()
    this.#turnEnd = performance.now() + TURN
  }

  /** The workspace folder that `path` lies in. */
  folderOf(path: string): string | undefined {
    return this.session.folders.find((folder) => nameIn(folder, path))
  }

  /** A path as the user is shown it: from its workspace folder. */
  nameOf(path: string): string {
    const folder = this.folderOf(path)
    return folder ? nameIn(folder, path)! : path
  }

  /** Tell the user of links that an edit cannot keep. */
  warnAt({ file, lines }: Snapshot, links: { start: number; message: string }[]): void {
    for (const { start, message } of links)
      this.session.warn(`${this.nameOf(file.path!)}:${lines.locate(start).line}: ${message}`)
  }

  #opened(): Map<string, File> {
    return (this.#byIdentity ??= byIdentity(this.#buffers, this.workspace.identityOf))
  }
}
