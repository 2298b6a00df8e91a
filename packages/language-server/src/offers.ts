import type { Edit } from '@tocsmith/formats'
import { fragmentSplice, isHtml, isPage, planEdit, tryEdit } from '@tocsmith/formats/internal'
import type { Section, Span } from '@tocsmith/text'
import { CodeActionKind, type Diagnostic } from 'vscode-languageserver'
import type { Plan } from './changes.js'
import { planList } from './contents-list.js'
import { toDiagnostics } from './diagnostics.js'
import { anchorEdits } from './old-anchors.js'
import type { Snapshot } from './snapshot.js'
import type { View } from './view.js'

/** A code action before anything is worked out. `plan` throws if the edit is refused. */
export interface Offer {
  /** Tells it from the other offers for one version of a file. */
  key: string
  title: string
  kind: string
  /** What it mends. Such an offer is never refused, so it needs no trial. */
  diagnostic?: Diagnostic
  /** Whether it changes anything, where that is quicker to tell than to plan. It throws as `plan` does. */
  trial?: () => Promise<boolean>
  plan(): Promise<Plan & { warnings?: { message: string }[] }>
}

const REWRITE = `${CodeActionKind.RefactorRewrite}.tocsmith`

export async function offersAt(snapshot: Snapshot, span: Span, view: View): Promise<Offer[]> {
  return [
    ...fixes(snapshot, span),
    ...(await anchorEdits(snapshot, span, view)),
    ...sectionEdits(snapshot, span, view),
    ...(await listEdits(snapshot, view)),
  ]
}

/** The repairs of `check --fix`, and for a dead fragment the ID that was probably meant. */
function fixes(snapshot: Snapshot, span: Span): Offer[] {
  const [first, last] = [span.start, span.end].map((at) => snapshot.lines.locate(at).line)
  const findings = snapshot.findings.filter(
    ({ suggestion, repair, line }) => (suggestion || repair) && first! <= line && line <= last!,
  )
  return toDiagnostics(snapshot, findings).map((diagnostic, index) => {
    const { rule, suggestion: id, repair } = findings[index]!
    const at = snapshot.offsetOf(findings[index]!)

    async function plan(): Promise<Plan> {
      if (repair) return { splices: repair }
      const link = (await snapshot.references()).links.find(({ start }) => start === at)!
      return { splices: [fragmentSplice(snapshot.document.source, link, id!)] }
    }

    const title =
      rule === 'stale-toc'
        ? 'Update the table of contents'
        : `Link to "${id ? `#${id}` : repair![0]!.text}"`
    return { key: `${rule} ${at}`, title, kind: CodeActionKind.QuickFix, diagnostic, plan }
  })
}

function sectionEdits(snapshot: Snapshot, span: Span, view: View): Offer[] {
  const { document, file } = snapshot
  const node = snapshot.headingAt(span.start)
  if (!node) return []
  const name = `"${node.text}"`
  const index = document.headings.indexOf(node)
  const isTop = !document.headings.slice(0, index).some(({ level }) => level < node.level)
  const sort = { operation: 'sort', ignoreCase: true } as const
  const edits: [string, string, Edit<Section> | false][] = [
    ['up', `Move ${name} up`, { operation: 'up', node }],
    ['down', `Move ${name} down`, { operation: 'down', node }],
    ['promote', `Promote ${name}`, { operation: 'promote', node }],
    ['demote', `Demote ${name}`, { operation: 'demote', node }],
    ['sort', `Sort the sections under ${name}`, { ...sort, node }],
    ['sortTop', 'Sort the top level', isTop && sort],
    ['insert', `Insert a section after ${name}`, { operation: 'insert', node, to: 'New section' }],
    ['copy', `Duplicate ${name}`, { operation: 'copy', node, after: node }],
    ['delete', `Delete ${name}`, { operation: 'delete', node }],
  ]
  return edits.flatMap(([action, title, edit]) => {
    if (!edit) return []
    const plan = async (): Promise<Plan> => planEdit(document, edit, await view.leadsTo(file))
    // The title of a delete tells of the links that it breaks, which only its plan knows.
    const trial = action === 'delete' ? undefined : () => tryEdit(document, edit)
    return { key: `${action} ${index}`, title, kind: `${REWRITE}.${action}`, trial, plan }
  })
}

async function listEdits(snapshot: Snapshot, view: View): Promise<Offer[]> {
  const { document, file } = snapshot
  const { language } = document
  if (!isPage(language)) return []
  const { isExcluded } = await view.projectOf(file)
  if (file.path && isExcluded(file.path, false)) return []

  const update: Offer = {
    key: 'update',
    title: `Update the ${isHtml(language) ? 'heading IDs and the ' : ''}table of contents`,
    kind: `${CodeActionKind.Source}.tocsmith`,
    plan: () => planList(snapshot, view, false),
  }
  // Not a `source` action, since those may be run at every save.
  const insert: Offer = {
    key: 'contents',
    title: 'Add a table of contents',
    kind: `${REWRITE}.contents`,
    plan: async () =>
      (await planList(snapshot, view, false)).status === 'no-place'
        ? planList(snapshot, view, true)
        : { splices: [] },
  }
  return isHtml(language) ? [update] : [update, insert]
}
