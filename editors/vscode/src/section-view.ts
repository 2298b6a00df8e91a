import { DataTransferItem, Disposable, EventEmitter, TreeItem } from 'vscode'
import { TreeItemCollapsibleState, window, workspace } from 'vscode'
import type { DataTransfer, TextDocument, TreeDataProvider } from 'vscode'
import type { TreeDragAndDropController, TreeView } from 'vscode'
import type { Client } from './client.js'
import { isServed } from './documents.js'
import { fail } from './messages.js'
import { onRulesChange } from './rules.js'
import { applySectionEdit, editOfDrop, type SectionEdit } from './section-edit.js'
import { Tree, type Section } from './section.js'

const VIEW = 'tocsmith.sections'
const MIME_TYPE = `application/vnd.code.tree.${VIEW}`

/** In milliseconds: the pause in typing after which the tree follows. */
const PAUSE = 200

/** The "Sections" view, which shows the document of the active editor. */
export class SectionView implements TreeDataProvider<Section>, TreeDragAndDropController<Section> {
  readonly dragMimeTypes = [MIME_TYPE]
  readonly dropMimeTypes = [MIME_TYPE]
  readonly #changes = new EventEmitter<void>()
  readonly onDidChangeTreeData = this.#changes.event
  readonly #client: Client
  readonly #view: TreeView<Section>
  readonly #listeners: Disposable
  #shown?: Tree
  #dragged?: Section
  #timer?: NodeJS.Timeout
  /** Counts the refreshes, so that a slow one cannot outlast a later one. */
  #turn = 0

  constructor(client: Client) {
    this.#client = client
    this.#view = window.createTreeView(VIEW, {
      treeDataProvider: this,
      dragAndDropController: this,
      showCollapseAll: true,
    })
    this.#listeners = Disposable.from(
      window.onDidChangeActiveTextEditor(() => this.#refreshSoon()),
      this.#view.onDidChangeVisibility(() => this.#refreshSoon()),
      onRulesChange(() => this.#refreshSoon()),
      workspace.onDidChangeTextDocument(({ document }) => {
        const isShown =
          document === this.#shown?.document && document.version === this.#shown.version
        if (document === activeDocument() && !isShown) this.#refreshSoon()
      }),
      // A change of language opens the document anew.
      workspace.onDidOpenTextDocument((document) => {
        if (document === activeDocument()) this.#refreshSoon()
      }),
      window.onDidChangeTextEditorSelection(() => this.#followCursor()),
    )
    void this.#refresh()
  }

  dispose(): void {
    clearTimeout(this.#timer)
    Disposable.from(this.#listeners, this.#view, this.#changes).dispose()
  }

  getChildren(section?: Section): Section[] {
    return section?.children ?? this.#shown?.top ?? []
  }

  getParent({ parent }: Section): Section | undefined {
    return parent
  }

  getTreeItem(section: Section): TreeItem {
    const { text, detail, key, children, tree } = section
    const { Expanded, None } = TreeItemCollapsibleState
    const isParent = children.length > 0
    const item = new TreeItem(text.trim() || '(no title)', isParent ? Expanded : None)
    item.id = key
    item.description = detail
    // The menus in package.json test this.
    item.contextValue = `${tree.hasHeadings ? 'heading' : 'range'} ${isParent ? 'parent' : 'leaf'}`
    item.command = { title: 'Go to Section', command: 'tocsmith.goTo', arguments: [section] }
    return item
  }

  handleDrag([section]: readonly Section[], transfer: DataTransfer): void {
    this.#dragged = section
    transfer.set(MIME_TYPE, new DataTransferItem(section?.key))
  }

  async handleDrop(target: Section | undefined, transfer: DataTransfer): Promise<void> {
    const dragged = this.#dragged
    this.#dragged = undefined
    if (!dragged || !transfer.get(MIME_TYPE)) return
    if (dragged.tree.document !== this.#shown?.document) return
    await this.edit(dragged.tree, editOfDrop(dragged, target)).catch(fail)
  }

  async edit(tree: Tree, edit: SectionEdit): Promise<void> {
    await applySectionEdit(this.#client, tree, edit)
    await this.#refresh()
  }

  /** The sections of the active editor as its text is now, also while the view is hidden. */
  async read(): Promise<Tree | undefined> {
    const document = activeDocument()
    const sections = document && (await this.#client.ask('tocsmith/sections', document, {}))
    return sections ? new Tree(document, sections) : undefined
  }

  #refreshSoon(): void {
    clearTimeout(this.#timer)
    this.#timer = setTimeout(() => void this.#refresh(), PAUSE)
  }

  async #refresh(): Promise<void> {
    clearTimeout(this.#timer)
    if (!this.#view.visible) return
    const turn = ++this.#turn
    const outcome = await this.read().catch((error: Error) => error.message)
    if (turn !== this.#turn) return
    this.#shown = typeof outcome === 'string' ? undefined : outcome
    this.#view.message = typeof outcome === 'string' ? outcome : undefined
    this.#changes.fire()
    this.#followCursor()
  }

  #followCursor(): void {
    const editor = window.activeTextEditor
    const tree = this.#shown
    if (!this.#view.visible || !tree || editor?.document !== tree.document) return
    if (tree.version !== tree.document.version) return
    const section = tree.at(editor.selection.active.line)
    if (!section || section === this.#view.selection[0]) return
    // It fails if the tree changes meanwhile, and that change brings its own call.
    this.#view.reveal(section).then(undefined, () => {})
  }
}

function activeDocument(): TextDocument | undefined {
  const document = window.activeTextEditor?.document
  return document && isServed(document) ? document : undefined
}
