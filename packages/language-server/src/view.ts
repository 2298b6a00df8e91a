import { dirname, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { findLanguage, isPage } from '@tocsmith/formats/internal'
import { identityOf, isFile } from './places.js'
import type { CheckedProject } from './project.js'
import { languageOf, type File, type Snapshot } from './snapshot.js'
import type { Workspace } from './workspace.js'

/** No file has a longer path, and each step of one costs a call to the system. */
const MAX_PATH = 4096

/**
 * The workspace as one request sees it: the buffers as they were when it came, whatever is typed
 * while it waits, and the disk behind them.
 */
export class View {
  readonly workspace: Workspace
  /** The identities of the files that links were found to ask for, present or not. */
  readonly consulted = new Set<string>()
  readonly #buffers: File[]
  readonly #projects = new Map<string, Promise<CheckedProject>>()
  #byIdentity?: Map<string, File>

  constructor(workspace: Workspace) {
    this.workspace = workspace
    this.#buffers = workspace.buffers()
  }

  buffer(uri: string): File | undefined {
    return this.#buffers.find((file) => file.uri === uri)
  }

  /** A buffer with no path belongs to the first folder. */
  projectOf({ path }: Pick<File, 'path'>): Promise<CheckedProject> {
    return this.#projectAt(path ? dirname(path) : (this.workspace.folders[0] ?? process.cwd()))
  }

  /** Nothing for a file in no known language. */
  async read(file: File | undefined): Promise<Snapshot | undefined> {
    return file && this.workspace.read(file, await this.projectOf(file))
  }

  /** Whether `file` is Markdown or HTML that the settings do not exclude. */
  async isWatched(file: File): Promise<boolean> {
    const { options, excludes } = await this.projectOf(file)
    const language = languageOf(file, options)
    return !!language && isPage(language) && !(file.path && excludes(file.path))
  }

  /** The file that `link`, a decoded path in `from`, names: an open one, or one on disk. */
  locate(from: File, link: string): string | undefined {
    if (!from.path || link.length > MAX_PATH) return undefined
    // The links of a file that is itself a symbolic link were written for its real place.
    for (const base of [from.path, identityOf(from.path)]) {
      const path = resolve(dirname(base), link)
      const identity = identityOf(path)
      this.consulted.add(identity)
      if (this.#opened().has(identity) || isFile(path)) return path
    }
    return undefined
  }

  /** The buffer of `path` if it is open, and else what the disk holds. */
  async fileAt(path: string): Promise<File> {
    const buffer = this.#opened().get(identityOf(path))
    if (buffer) return buffer
    const text = await (await this.projectOf({ path })).readFile(path)
    return { uri: pathToFileURL(path).href, path, version: null, text }
  }

  /** The open files and the Markdown and HTML of the workspace folders, each once, by identity. */
  async paths(): Promise<Map<string, string>> {
    const paths = new Map([...this.#opened()].map(([identity, { path }]) => [identity, path!]))
    for (const folder of this.workspace.folders) {
      for (const path of await (await this.#projectAt(folder)).listFiles(folder)) {
        const language = findLanguage({ path })
        if (language && isPage(language)) paths.set(identityOf(path), path)
      }
    }
    return paths
  }

  #opened(): Map<string, File> {
    return (this.#byIdentity ??= new Map(
      this.#buffers.flatMap((file) => (file.path ? [[identityOf(file.path), file]] : [])),
    ))
  }

  #projectAt(folder: string): Promise<CheckedProject> {
    if (!this.#projects.has(folder)) this.#projects.set(folder, this.workspace.projectAt(folder))
    return this.#projects.get(folder)!
  }
}
