import { dirname } from 'node:path'
import { pathToFileURL } from 'node:url'
import {
  isPage,
  isPagePath,
  toSettings,
  type IsEdited,
  type Targets,
} from '@tocsmith/formats/internal'
import { leadsTo, Resolver, withBuffers, type Workspace } from '@tocsmith/site/internal'
import { diskWorkspace } from '@tocsmith/site/internal/node'
import type { CheckedProject } from './project.js'
import type { Session } from './session.js'
import { languageOf, type File, type Snapshot } from './snapshot.js'

/**
 * The workspace as one request sees it: the buffers as they were when it came, whatever is typed
 * while it waits, and the disk behind them.
 */
export class View {
  readonly session: Session
  /** The identities of the files whose anchors links have asked for. */
  readonly consulted = new Set<string>()
  /** The open buffers, and the disk behind them. */
  readonly workspace: Workspace
  readonly #buffers: File[]
  readonly #projects = new Map<string, Promise<CheckedProject>>()
  #byIdentity?: Map<string, File>

  constructor(session: Session) {
    this.session = session
    this.#buffers = session.buffers()
    const disk = diskWorkspace()
    const saved: Workspace = {
      ...disk,
      read: async (path) => (await this.projectOf({ path })).workspace.read(path),
      list: async (folder) => (await this.#projectAt(folder)).workspace.list(folder),
    }
    const open = this.#buffers.flatMap(({ path, text }): [string, string][] =>
      path ? [[path, text]] : [],
    )
    this.workspace = withBuffers(saved, open)
  }

  /** For the links of `file`, and those to it. */
  async resolverOf(file: Pick<File, 'path'>): Promise<Resolver> {
    const sites = this.session.sitesOf((await this.projectOf(file)).site, this.workspace)
    return new Resolver(sites, (path) => this.#targetsOf(path))
  }

  /** For an edit of `file`: tells which links lead into it. */
  async leadsTo(file: File): Promise<IsEdited> {
    return leadsTo(file.path, await this.resolverOf(file))
  }

  buffer(uri: string): File | undefined {
    return this.#buffers.find((file) => file.uri === uri)
  }

  /** A buffer with no path belongs to the first folder. */
  projectOf({ path }: Pick<File, 'path'>): Promise<CheckedProject> {
    return this.#projectAt(path ? dirname(path) : (this.session.folders[0] ?? process.cwd()))
  }

  /** Nothing for a file in no known language. */
  async read(file: File | undefined): Promise<Snapshot | undefined> {
    if (!file) return undefined
    const project = await this.projectOf(file)
    const lang = languageOf(file, project.options)?.name
    if (!lang) return undefined
    const { sites } = await this.resolverOf(file)
    const settings = { ...toSettings(project.options), lang }
    return this.session.read(
      file,
      file.path ? await sites.settingsOf(file.path, settings) : settings,
      project,
    )
  }

  /** Whether `file` is Markdown or HTML that the settings do not exclude. */
  async isWatched(file: File): Promise<boolean> {
    const { options, isExcluded } = await this.projectOf(file)
    const language = languageOf(file, options)
    return !!language && isPage(language) && !(file.path && isExcluded(file.path, false))
  }

  /** The buffer of `path` if it is open, and else what the disk holds. */
  async fileAt(path: string): Promise<File> {
    const buffer = this.#opened().get(this.workspace.identityOf(path))
    if (buffer) return buffer
    const text = await this.workspace.read(path)
    return { uri: pathToFileURL(path).href, path, version: null, text }
  }

  /** The open files and the Markdown and HTML of the workspace folders, each once, by identity. */
  async paths(): Promise<Map<string, string>> {
    const paths = new Map([...this.#opened()].map(([identity, { path }]) => [identity, path!]))
    for (const folder of this.session.folders) {
      for (const path of await this.workspace.list(folder)) {
        if (isPagePath(path)) paths.set(this.workspace.identityOf(path), path)
      }
    }
    return paths
  }

  async #targetsOf(path: string): Promise<Targets | undefined> {
    this.consulted.add(this.workspace.identityOf(path))
    try {
      return await (await this.read(await this.fileAt(path)))?.targets()
    } catch {
      // The fault is the linked file's, and is shown when that is open.
      return undefined
    }
  }

  #opened(): Map<string, File> {
    return (this.#byIdentity ??= new Map(
      this.#buffers.flatMap((file) =>
        file.path ? [[this.workspace.identityOf(file.path), file]] : [],
      ),
    ))
  }

  #projectAt(folder: string): Promise<CheckedProject> {
    if (!this.#projects.has(folder)) this.#projects.set(folder, this.session.projectAt(folder))
    return this.#projects.get(folder)!
  }
}
