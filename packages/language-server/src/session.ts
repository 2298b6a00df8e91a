import { isDeepStrictEqual } from 'node:util'
import type { OutlineSettings } from '@tocsmith/formats/internal'
import { once, Sites, type SiteOptions, type Workspace } from '@tocsmith/site/internal'
import { MessageType, TextDocuments, type Connection } from 'vscode-languageserver'
import { TextDocument } from 'vscode-languageserver-textdocument'
import { checkedProject, type CheckedProject, type FindProject } from './project.js'
import { takeSnapshot, type File, type Snapshot } from './snapshot.js'
import { toPath } from './uri.js'

/** How many characters of files that are not open to keep read. */
const MAX_REMEMBERED = 16_000_000

/** In milliseconds: for how long a site's routes hold, as not every editor tells of changes on disk. */
const SITE_LIFE = 2000

interface Remembered {
  /** All that the snapshot depends on. */
  key: unknown[]
  snapshot: Promise<Snapshot>
}

/** What lasts from one request to the next: the buffers, the folders, and what has been read. */
export class Session {
  readonly documents = new TextDocuments(TextDocument)
  folders: string[] = []
  readonly #connection: Connection
  readonly #findProject: FindProject
  readonly #open = new Map<string, Remembered>()
  readonly #closed = new Map<string, Remembered>()
  #closedSize = 0
  /** By folder. */
  readonly #faults = new Map<string, string | undefined>()
  /** By their options. */
  readonly #sites = new Map<string, { sites: Sites; until: number }>()

  constructor(connection: Connection, findProject: FindProject) {
    this.#connection = connection
    this.#findProject = findProject
    this.documents.onDidClose(({ document }) => this.#open.delete(document.uri))
    this.documents.listen(connection)
  }

  /** Copies, since a document changes in place. */
  buffers(): File[] {
    return this.documents.all().map((document) => {
      const { uri, version, languageId } = document
      return { uri, path: toPath(uri), version, languageId, text: document.getText() }
    })
  }

  /** The settings as they are now. A fault in them is shown once, and not at each keystroke. */
  async projectAt(folder: string): Promise<CheckedProject> {
    const project = await checkedProject(this.#findProject, folder)
    const { fault } = project
    if (fault && ![...this.#faults.values()].includes(fault)) this.warn(fault)
    this.#faults.set(folder, fault)
    return project
  }

  read(
    file: File,
    settings: OutlineSettings,
    { options, write }: CheckedProject,
  ): Promise<Snapshot> {
    const isOpen = file.version !== null
    const memory = isOpen ? this.#open : this.#closed
    const key = [file, options, write, settings.dialect, options.slug ?? settings.slug]
    const known = memory.get(file.uri)
    if (known && isDeepStrictEqual(known.key, key)) return known.snapshot

    if (!isOpen && (this.#closedSize += file.text.length) > MAX_REMEMBERED) {
      memory.clear()
      this.#closedSize = file.text.length
    }
    const snapshot = takeSnapshot(file, settings)
    if (!isOpen || this.documents.get(file.uri)) memory.set(file.uri, { key, snapshot })
    return snapshot
  }

  /** Finding a site's routes takes a look at each of its pages, which is too much for every keystroke. */
  sitesOf(options: SiteOptions, workspace: Workspace): Sites {
    const key = JSON.stringify(options)
    if ((this.#sites.get(key)?.until ?? 0) < Date.now()) this.#sites.delete(key)
    return once(this.#sites, key, () => ({
      sites: new Sites(workspace, options),
      until: Date.now() + SITE_LIFE,
    })).sites
  }

  /** Files have come, gone or been saved. */
  forgetSites(): void {
    this.#sites.clear()
  }

  warn(message: string): void {
    // `window.showWarningMessage` is a request, which some editors make the user answer.
    const warning = { type: MessageType.Warning, message: `tocsmith: ${message}` }
    void this.#connection.sendNotification('window/showMessage', warning)
  }
}
