import { relative, sep } from 'node:path'
import { setImmediate as nextTurn } from 'node:timers/promises'
import { hasLinks, isAnyPage, isCode, type IsEdited } from '@tocsmith/formats/internal'
import { leadsTo, type Resolver, type Workspace } from '@tocsmith/site/internal'
import { messageOf, type CheckedProject } from './project.js'
import type { Session } from './session.js'
import { languageOf, type File, type Snapshot } from './snapshot.js'
import { summaryOf, type Summary } from './summary.js'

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

  /** For links that are to follow an edit: each open page, and each under the folders, once. */
  async eachPage(handle: (file: File) => Promise<void>): Promise<void> {
    const saved = await this.session.layout.documents()
    const open = this.#opened()
    const closed = [...saved].filter(([identity, path]) => !open.has(identity) && hasLinks(path))
    for (const path of [
      ...[...open.values()].map(({ path }) => path!),
      ...closed.map(([, path]) => path),
    ]) {
      try {
        const file = await this.fileAt(path)
        if (await this.isWatched(file)) await handle(file)
      } catch (error) {
        this.session.warn(`the links of one file cannot follow: ${messageOf(error)}`)
      }
      await this.pause()
    }
  }

  /** Those of the open files and of the files under the folders, in any markup or only of `pages`. */
  async summaries(which: 'pages' | 'markups'): Promise<Summary[]> {
    const { layout, readings } = this.session
    const summaries: Summary[] = []
    for (const file of this.#buffers) {
      const snapshot = (await this.#isListed(file)) && (await this.read(file).catch(() => {}))
      if (snapshot) summaries.push(await summaryOf(snapshot))
    }
    const open = this.#opened()
    for (const [identity, path] of await layout.documents()) {
      if (open.has(identity)) continue
      let summary = readings.known(identity)
      if (!summary && (which === 'markups' || hasLinks(path))) {
        summary = await readings.summaryAt(path)
        await this.pause()
      }
      if (summary) summaries.push(summary)
    }
    return summaries
  }

  /** Await it in a long loop, so that keystrokes are answered meanwhile. */
  async pause(): Promise<void> {
    if (performance.now() < this.#turnEnd) return
    await nextTurn()
    this.#turnEnd = performance.now() + TURN
  }

  /** A path as the user is shown it: from its workspace folder. */
  nameOf(path: string): string {
    const folder = this.session.folders.find((each) => path.startsWith(each + sep))
    return folder ? relative(folder, path).replaceAll(sep, '/') : path
  }

  /** Tell the user of links that an edit cannot keep. */
  warnAt({ file, lines }: Snapshot, links: { start: number; message: string }[]): void {
    for (const { start, message } of links)
      this.session.warn(`${this.nameOf(file.path!)}:${lines.locate(start).line}: ${message}`)
  }

  /** Editors also open copies of files, such as the old side of a diff, which have no path. */
  async #isListed(file: File): Promise<boolean> {
    const { options, isExcluded } = await this.projectOf(file)
    const language = languageOf(file, options)
    return !!file.path && !!language && !isCode(language) && !isExcluded(file.path, false)
  }

  #opened(): Map<string, File> {
    return (this.#byIdentity ??= new Map(
      this.#buffers.flatMap((file) =>
        file.path ? [[this.workspace.identityOf(file.path), file]] : [],
      ),
    ))
  }
}
