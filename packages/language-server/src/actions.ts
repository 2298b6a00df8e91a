import { setImmediate as nextTurn } from 'node:timers/promises'
import { TocsmithError } from '@tocsmith/core'
import { once } from '@tocsmith/site/internal'
import type { Span } from '@tocsmith/text'
import { CodeActionKind, CodeActionTriggerKind } from 'vscode-languageserver'
import { LSPErrorCodes, ResponseError } from 'vscode-languageserver'
import type { CancellationToken, ClientCapabilities, CodeAction } from 'vscode-languageserver'
import type {
  CodeActionContext,
  CodeActionParams,
  Command,
  WorkspaceEdit,
} from 'vscode-languageserver'
import { changesOf, requireSettings, toWorkspaceEdit } from './changes.js'
import { offersAt, type Offer } from './offers.js'
import type { Snapshot } from './snapshot.js'
import type { View } from './view.js'

/** What an action carries, to be found again when the user picks it. */
interface Ticket {
  uri: string
  version: number | null
  span: Span
  key: string
}

/** The title to offer an edit under; nothing if it is refused, or changes nothing. */
type Verdict = string | undefined

/** The command that stands for an action in an editor that takes only commands. */
export const APPLY = 'tocsmith.applyAction'

export function takesLiterals({ textDocument }: ClientCapabilities): boolean {
  const { codeActionLiteralSupport, resolveSupport } = textDocument?.codeAction ?? {}
  // Only a literal can be resolved.
  return !!(codeActionLiteralSupport ?? resolveSupport)
}

/** Offers only what can be done, and leaves the edits themselves for later if the editor lets it. */
export class Actions {
  readonly #lazy: boolean
  readonly #takesLiterals: boolean
  readonly #versioned?: boolean
  readonly #verdicts = new WeakMap<Snapshot, Map<string, Verdict>>()

  constructor({ textDocument, workspace }: ClientCapabilities) {
    this.#takesLiterals = takesLiterals({ textDocument })
    const resolves = textDocument?.codeAction?.resolveSupport?.properties.includes('edit')
    this.#lazy = !!resolves || !this.#takesLiterals
    this.#versioned = workspace?.workspaceEdit?.documentChanges
  }

  async list(
    snapshot: Snapshot,
    { range, context }: CodeActionParams,
    view: View,
    token: CancellationToken,
  ): Promise<(CodeAction | Command)[]> {
    const { file } = snapshot
    if ((await view.projectOf(file)).fault) return []
    const span = { start: snapshot.offsetAt(range.start), end: snapshot.offsetAt(range.end) }
    const actions: CodeAction[] = []
    for (const offer of await offersAt(snapshot, span, view)) {
      if (token.isCancellationRequested) return []
      const { key, kind, diagnostic } = offer
      if (!isWanted(kind, context)) continue
      const title = diagnostic ? offer.title : await this.#verdictOn(offer, snapshot)
      if (!title) continue
      const data: Ticket = { uri: file.uri, version: file.version, span, key }
      actions.push({
        title,
        kind,
        ...(diagnostic && { diagnostics: [diagnostic], isPreferred: true }),
        ...(this.#lazy ? { data } : { edit: await this.#editOf(offer, snapshot, view) }),
      })
    }
    if (this.#takesLiterals) return actions
    return actions.map(({ title, data }) => ({ title, command: APPLY, arguments: [data] }))
  }

  async resolve(action: CodeAction, view: View): Promise<CodeAction> {
    if (!action.data) return action
    const { uri, version, span, key } = action.data as Ticket
    const snapshot = await view.read(view.buffer(uri))
    const offers = snapshot?.file.version === version ? await offersAt(snapshot, span, view) : []
    const offer = offers.find((each) => each.key === key)
    if (!snapshot || !offer) {
      const reason = 'the text has changed since this action was offered; ask for it again'
      throw new ResponseError(LSPErrorCodes.ContentModified, reason)
    }
    await requireSettings(snapshot.file, view)
    return { ...action, edit: await this.#editOf(offer, snapshot, view) }
  }

  async #editOf(offer: Offer, snapshot: Snapshot, view: View): Promise<WorkspaceEdit> {
    return toWorkspaceEdit(await changesOf(snapshot, await offer.plan(), view), this.#versioned)
  }

  /** Only a trial tells whether an edit is refused, so each is tried once for a version. */
  async #verdictOn(offer: Offer, snapshot: Snapshot): Promise<Verdict> {
    const verdicts = once(this.#verdicts, snapshot, () => new Map<string, Verdict>())
    if (!verdicts.has(offer.key)) {
      verdicts.set(offer.key, await tryOut(offer))
      // Lets a cancellation in.
      await nextTurn()
    }
    return verdicts.get(offer.key)
  }
}

async function tryOut({ title, trial, plan }: Offer): Promise<Verdict> {
  try {
    if (trial) return (await trial()) ? title : undefined
    const { splices, warnings: [warning] = [] } = await plan()
    if (splices.length === 0) return undefined
    return warning ? `${title} (${warning.message})` : title
  } catch (error) {
    if (error instanceof TocsmithError && error.code !== 'failed') return undefined
    throw error
  }
}

function isWanted(kind: string, { only, triggerKind }: CodeActionContext): boolean {
  if (only && !only.some((each) => !each || `${kind}.`.startsWith(`${each}.`))) return false
  const isFix = kind.startsWith(CodeActionKind.QuickFix)
  if (triggerKind !== CodeActionTriggerKind.Automatic || isFix) return true
  // The cursor has moved, which is not worth a trial; or the file is being saved.
  return !!only && kind.startsWith(CodeActionKind.Source)
}
