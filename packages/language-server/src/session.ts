import { dirname, isAbsolute, resolve } from 'node:path'
import { withBuffers, type Workspace } from '@tocsmith/site/internal'
import { diskWorkspace, WatchedDisk, type DiskChange } from '@tocsmith/site/internal/node'
import { MessageType, TextDocuments, type Connection } from 'vscode-languageserver'
import { TextDocument } from 'vscode-languageserver-textdocument'
import { History } from './history.js'
import { Layout } from './layout.js'
import { Projects, type CheckedProject, type FindProject } from './project.js'
import { Readings } from './readings.js'
import { byIdentity, type File } from './snapshot.js'
import { toPath } from './uri.js'

/** Hears that what is known of links may no longer hold. */
export interface Listener {
  /** A buffer has been opened or edited. With `isCostly`, the routes have to be found again. */
  edited(file: File, isCostly: boolean): void
  closed(uri: string): void
  /** The disk, the settings or the folders have changed. */
  changed(): void
}

/** What lasts from one request to the next, and what ends it. */
export class Session {
  readonly documents = new TextDocuments(TextDocument)
  readonly disk = new WatchedDisk((change) => this.#diskChanged(change))
  readonly readings = new Readings(this)
  readonly history = new History()
  listener?: Listener
  /** It is replaced whenever a file comes or goes, or a route may have changed. */
  layout = new Layout(this)
  /** The disk alone. Whatever is read through it is watched from then on. */
  readonly saved: Workspace = {
    kindOf: diskWorkspace().kindOf,
    entriesOf: this.disk.entriesOf,
    identityOf: this.disk.identityOf,
    read: async (path) => {
      const { workspace } = await this.projectOf({ path })
      this.disk.follow(path)
      return workspace.read(path)
    },
    list: async (folder, depth) =>
      (await this.#projects.at(resolve(folder))).workspace.list(folder, depth, this.disk.entriesOf),
  }
  readonly #connection: Connection
  readonly #projects: Projects
  #folders: string[] = []
  /** By URI. Each is a copy, since a document changes in place. */
  readonly #buffers = new Map<string, File>()
  #byIdentity?: Map<string, File>
  #workspace?: Workspace

  constructor(connection: Connection, findProject: FindProject) {
    this.#connection = connection
    this.#projects = new Projects(findProject, this.disk, (message) => this.warn(message))
    this.documents.onDidChangeContent(({ document }) => this.#edited(document))
    this.documents.onDidClose(({ document }) => this.#closed(document.uri))
    this.documents.onDidSave(({ document }) => this.#saved(document.uri))
    this.documents.listen(connection)
  }

  get folders(): readonly string[] {
    return this.#folders
  }

  set folders(folders: readonly string[]) {
    this.#folders = folders.map((folder) => resolve(folder))
    this.#renew()
  }

  buffers(): File[] {
    return [...this.#buffers.values()]
  }

  /** The buffer of the file at `path`, under whatever name it was opened. */
  bufferAt(path: string): File | undefined {
    this.#byIdentity ??= byIdentity(this.buffers(), this.disk.identityOf)
    return this.#byIdentity.get(this.disk.identityOf(path))
  }

  /** The buffers as they are now, and the disk behind them. */
  get workspace(): Workspace {
    return (this.#workspace ??= withBuffers(
      this.saved,
      this.buffers().flatMap(({ path, text }): [string, string][] => (path ? [[path, text]] : [])),
    ))
  }

  /** A buffer with no path belongs to the first folder. */
  projectOf({ path }: Pick<File, 'path'>): Promise<CheckedProject> {
    return this.#projects.at(
      path ? dirname(isAbsolute(path) ? path : resolve(path)) : (this.#folders[0] ?? process.cwd()),
    )
  }

  warn(message: string): void {
    // `window.showWarningMessage` is a request, which some editors make the user answer.
    const warning = { type: MessageType.Warning, message: `tocsmith: ${message}` }
    void this.#connection.sendNotification('window/showMessage', warning)
  }

  #edited(document: TextDocument): void {
    const { uri, version, languageId } = document
    const earlier = this.#buffers.get(uri)
    const path = earlier ? earlier.path : toPath(uri)
    const file = { uri, path, version, languageId, text: document.getText() }
    this.#buffers.set(uri, file)
    if (!earlier) this.history.opened(file)
    this.#byIdentity = this.#workspace = undefined
    // A buffer whose file is not on disk is a page only while it is open.
    const isNew = !earlier && this.#isUnsaved(file)
    const isCostly = isNew || (!!path && this.layout.isOutdatedBy(path, file.text))
    if (isCostly) this.layout = new Layout(this)
    else this.layout.anchorsChanged(path)
    this.listener?.edited(file, isCostly && !!earlier)
  }

  #closed(uri: string): void {
    const file = this.#buffers.get(uri)!
    this.#buffers.delete(uri)
    this.#byIdentity = this.#workspace = undefined
    this.readings.closed(uri)
    this.history.closed(uri)
    this.layout.anchorsChanged()
    this.listener?.closed(uri)
    if (this.#isUnsaved(file) || (file.path && this.layout.isOutdatedBy(file.path))) this.#renew()
  }

  #isUnsaved({ path }: File): boolean {
    return !!path && this.saved.kindOf(path) === 'missing'
  }

  #saved(uri: string): void {
    this.history.saved(uri)
    this.disk.poll()
    if (!this.#projects.hasFault) return
    this.#projects.forget()
    this.#renew()
  }

  #diskChanged({ path, files, isReshaped }: DiskChange): void {
    for (const identity of files) this.readings.changed(identity)
    const isSetting = this.#projects.dependOn(path)
    if (isSetting) {
      this.#projects.forget()
      this.readings.changed()
    }
    // An open file's buffer stands in for it, whatever is saved.
    const closed = files.filter((identity) => !this.bufferAt(identity))
    if (isSetting || isReshaped || closed.some((each) => this.layout.isOutdatedBy(each)))
      this.#renew()
    else if (closed.length > 0) {
      this.layout.anchorsChanged()
      this.listener?.changed()
    }
  }

  #renew(): void {
    this.layout = new Layout(this)
    this.#byIdentity = this.#workspace = undefined
    this.listener?.changed()
  }
}
