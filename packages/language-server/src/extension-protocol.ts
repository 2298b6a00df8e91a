// What the VS Code extension asks beyond the standard protocol. The extension carries its own
// server, so these requests may change in any release.
import type { Edit } from '@tocsmith/formats'
import type { DocumentSymbol, FoldingRange, Position, Range } from 'vscode-languageserver'
import type { TextEdit, WorkspaceEdit } from 'vscode-languageserver'

/** The rule sets among the editor's settings, as the user wrote them. */
export interface RuleSettings {
  /** `tocsmith.rules` */
  rules?: unknown
  /** `regexpOutline.headerRulesEachExt` */
  regexpOutline?: unknown
}

/** What every request has. */
export interface About {
  textDocument: { uri: string }
  settings?: RuleSettings
}

/** What reads a document: a user's rules, or the reader of a markup or of code. */
export type Reader = 'rules' | 'markup' | 'code'

export interface OutlineParams extends About {
  /** A document with another reader gets no answer, and is not read. */
  readers: Reader[]
}

export interface SectionItem {
  /** Names it in an edit of this version of the document. */
  index: number
  text: string
  detail?: string
  /** The title as the file has it, with its markup. */
  written: string
  titleRange: Range
  /** From 0. */
  startLine: number
  endLine: number
  children: SectionItem[]
}

export interface Sections {
  version: number
  /** Whether titles and levels can change. In code and under rules, sections only change places. */
  hasHeadings: boolean
  items: SectionItem[]
}

export interface EditParams extends About {
  /** That of the `Sections` whose indexes `edit` uses. */
  version: number
  edit: Edit<number>
}

export interface EditResult {
  edit: WorkspaceEdit
  /** Where the section is afterwards, from 0. */
  line: number
  warnings: string[]
}

export interface ListParams extends About {
  /** `save` changes only a list that is there; `update` also gives HTML its IDs; `insert` adds a list. */
  occasion: 'save' | 'update' | 'insert'
  /** The cursor. A new list goes there if the line is blank. */
  position?: Position
}

export interface ListResult {
  edits: TextEdit[]
  /** Why nothing changes. */
  reason?: string
  warnings: string[]
}

/** Each result may also be `null`, for a document that is not open or in no known language. */
export interface ExtensionRequests {
  'tocsmith/symbols': { params: OutlineParams; result: DocumentSymbol[] }
  'tocsmith/folds': { params: OutlineParams; result: FoldingRange[] }
  'tocsmith/sections': { params: About; result: Sections }
  'tocsmith/editSection': { params: EditParams; result: EditResult }
  'tocsmith/list': { params: ListParams; result: ListResult }
}
