import { TocsmithError } from '@tocsmith/core'
import { compose, isHtml, isPage } from '@tocsmith/formats/internal'
import type { Plan } from '@tocsmith/formats/internal'
import { hasHtmlMarker, planWrite } from '@tocsmith/site/internal'
import { applySplices } from '@tocsmith/text'
import { requireSettings } from './changes.js'
import type { ListParams, ListResult } from './extension-protocol.js'
import type { Snapshot } from './snapshot.js'
import type { View } from './view.js'

const reasons: Record<Plan['status'], string> = {
  placed: 'the table of contents is up to date',
  'no-place': 'this file has no table of contents',
  skipped: 'this file is marked DOCTOC SKIP',
  template: 'this file has template tags',
  'own-list': 'this file has a table of contents of another kind',
}

/** What `tocsmith write` would do to the file, if its text were `source`. */
export async function planList(
  { document, file }: Snapshot,
  view: View,
  insert: boolean,
  source = document.source,
): Promise<Plan> {
  const { write } = await view.projectOf(file)
  const { sites } = await view.resolverOf(file)
  const page = { ...document.settings, lang: document.language.name }
  return planWrite(source, page, { ...write, insert }, { sites })
}

export async function writeList(
  snapshot: Snapshot,
  { occasion, position }: ListParams,
  view: View,
): Promise<ListResult> {
  const { document, file } = snapshot
  if (occasion === 'save' && !(await isKeptOnSave(snapshot, view)))
    return { edits: [], warnings: [] }
  if (!isPage(document.language)) {
    const reason = 'a table of contents can be written in Markdown, MDX and HTML'
    throw new TocsmithError('unknown-language', reason)
  }
  await requireSettings(file, view)
  const plan =
    occasion === 'insert'
      ? await planNewList(snapshot, view, position?.line)
      : await planList(snapshot, view, false)
  const isEmpty = occasion === 'insert' && plan.status === 'no-place'
  const reason = isEmpty ? 'this file has no headings to list' : reasons[plan.status]
  return {
    edits: snapshot.editsOf(plan.splices),
    reason: plan.splices.length > 0 ? undefined : reason,
    warnings: (plan.warnings ?? []).map(({ message }) => message),
  }
}

async function isKeptOnSave(snapshot: Snapshot, view: View): Promise<boolean> {
  const { document, file } = snapshot
  if (!(await view.isWatched(file))) return false
  // An update gives HTML its IDs also where it has no list, which no one expects of saving.
  return !isHtml(document.language) || hasHtmlMarker(document.source)
}

/** A file that has a list keeps its place. Otherwise a blank `line`, from 0, takes the new one. */
async function planNewList(snapshot: Snapshot, view: View, line?: number): Promise<Plan> {
  const { source, language } = snapshot.document
  const present = await planList(snapshot, view, false)
  const html = isHtml(language)
  if (html ? hasHtmlMarker(source) : present.status !== 'no-place') return present

  const placed = line === undefined ? undefined : await planAtLine(snapshot, view, line + 1)
  if (placed) return placed
  if (!html) return planList(snapshot, view, true)
  const reason = 'put the cursor on a blank line, where the table of contents is to go'
  throw new TocsmithError('impossible-edit', reason)
}

/** Nothing if the line has text, or if the list would be empty there, or inert, as in a code block. */
async function planAtLine(snapshot: Snapshot, view: View, line: number): Promise<Plan | undefined> {
  const { document, lines } = snapshot
  const { source, language, headings } = document
  const isBlank = (at: number): boolean => !lines.text(at).trim()
  // Above everything is where the cursor is in a file that has just been opened.
  if (!isBlank(line) || !source.slice(0, lines.endOf(line)).trim()) return undefined
  // A list in Markdown has the headings below it.
  if (!isHtml(language) && !headings.some((heading) => heading.line > line)) return undefined

  const pair =
    language.name === 'mdx'
      ? ['{/* toc */}', '{/* tocstop */}']
      : ['<!-- toc -->', '<!-- tocstop -->']
  const gap = (at: number): string[] => (isBlank(at) ? [] : [''])
  const block = isHtml(language)
    ? pair.map((marker) => lines.text(line) + marker)
    : [...gap(line - 1), ...pair, ...gap(line + 1)]
  const markers = [lines.replace(line, line, block)]
  const marked = applySplices(source, markers)
  const plan = await planList(snapshot, view, false, marked)
  if (plan.status !== 'placed') return undefined
  return { ...plan, splices: compose(markers, plan.splices, applySplices(marked, plan.splices)) }
}
