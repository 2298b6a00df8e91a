import { isDeepStrictEqual } from 'node:util'
import { MessageType, TextDocuments, type Connection } from 'vscode-languageserver'
import { TextDocument } from 'vscode-languageserver-textdocument'
import { toPath } from './uri.js'
import { checkedProject, type CheckedProject, type FindProject } from './project.js'
import { takeSnapshot, type File, type Snapshot } from './snapshot.js'

/** How many characters of files that are not open to keep read. */
const MAX_REMEMBERED = 16_000_000

interface Remembered {
  /** All that the snapshot depends on. */
  key: unknown[]
  snapshot: Promise<Snapshot | undefined>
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

  read(file: File, { options, write }: CheckedProject): Promise<Snapshot | undefined> {
    const isOpen = file.version !== null
    const memory = isOpen ? this.#open : this.#closed
    const key = [file, options, write]
    const known = memory.get(file.uri)
    if (known && isDeepStrictEqual(known.key, key)) return known.snapshot

    if (!isOpen && (this.#closedSize += file.text.length) > MAX_REMEMBERED) {
      memory.clear()
      this.#closedSize = file.text.length
    }
    const snapshot = takeSnapshot(file, options)
    if (!isOpen || this.documents.get(file.uri)) memory.set(file.uri, { key, snapshot })
    return snapshot
  }

  warn(message: string): void {
    // `window.showWarningMessage` is a request, which some editors make the user answer.
    const warning = { type: MessageType.Warning, message: `tocsmith: ${message}` }
    void this.#connection.sendNotification('window/showMessage', warning)
  }
}
