import { setTimeout as sleep } from 'node:timers/promises'
import { inFile } from '@tocsmith/core/adapter'
import {
  auditDocument,
  matcherOf,
  REDIRECT_FILE,
  rulesOf,
  type SourceFinding,
} from '@tocsmith/site/internal'
import { diskWorkspace } from '@tocsmith/site/internal/node'
import { DiagnosticSeverity, Range } from 'vscode-languageserver'
import type { Connection, Diagnostic } from 'vscode-languageserver'
import type { Session } from './session.js'
import type { File, Snapshot } from './snapshot.js'
import { toPath } from './uri.js'
import { View } from './view.js'

/** In milliseconds: how long the typing has to pause. */
const PAUSE = 200

interface Run {
  timer: NodeJS.Timeout
  /** The files that its links lead to. */
  consulted?: Set<string>
  /** It has started, and does not know yet which files those are. */
  busy?: boolean
  /** Whether the editor has been sent anything for this document. */
  published?: boolean
}

/** Keeps the editor told of the audit's findings in the open Markdown and HTML. */
export class Auditor {
  readonly #connection: Connection
  readonly #session: Session
  /** The latest for each document. An earlier one that is still at work publishes nothing. */
  readonly #runs = new Map<string, Run>()

  constructor(connection: Connection, session: Session) {
    this.#connection = connection
    this.#session = session
  }

  /** Audit the document, and those that link to it. */
  changed(uri: string): void {
    if (this.#session.documents.get(uri)) this.#schedule(uri)
    const path = toPath(uri)
    const identity = path && diskWorkspace().identityOf(path)
    for (const [other, { consulted, busy }] of this.#runs) {
      if (busy || (identity && consulted?.has(identity))) this.#schedule(other)
    }
  }

  opened(uri: string): void {
    this.#cameOrWent(uri)
  }

  closed(uri: string): void {
    const run = this.#runs.get(uri)
    clearTimeout(run?.timer)
    this.#runs.delete(uri)
    if (run?.published) void this.#connection.sendDiagnostics({ uri, diagnostics: [] })
    this.#cameOrWent(uri)
    this.changed(uri)
  }

  /** For a file that comes, goes or changes on disk: it may be the settings, or one that is linked. */
  auditAll(): void {
    this.#session.forgetSites()
    for (const uri of this.#runs.keys()) this.#schedule(uri)
  }

  stop(): void {
    for (const { timer } of this.#runs.values()) clearTimeout(timer)
    this.#runs.clear()
  }

  /** A buffer whose file is not on disk is a page only while it is open. */
  #cameOrWent(uri: string): void {
    const path = toPath(uri)
    this.#session.forgetSites()
    if (path && diskWorkspace().kindOf(path) === 'missing') this.auditAll()
  }

  #schedule(uri: string): void {
    const earlier = this.#runs.get(uri)
    clearTimeout(earlier?.timer)
    const timer = setTimeout(() => void this.#audit(uri, run), PAUSE)
    const run: Run = { timer, published: earlier?.published }
    this.#runs.set(uri, run)
  }

  async #audit(uri: string, run: Run): Promise<void> {
    const view = new View(this.#session)
    const file = view.buffer(uri)!
    run.busy = true
    const diagnostics = await diagnose(file, view).catch((error: unknown) => {
      const { reason, line, file: at, message } = inFile(undefined, error)
      return [at?.endsWith(REDIRECT_FILE) ? failure(message) : failure(reason, line)]
    })
    run.busy = false
    run.consulted = view.consulted
    // Changes that came in while the audit held the thread are heard first.
    await sleep(5)
    if (this.#runs.get(uri) !== run || !(diagnostics || run.published)) return
    run.published = true
    const version = file.version!
    void this.#connection.sendDiagnostics({ uri, version, diagnostics: diagnostics ?? [] })
  }
}

/** Nothing for a file that is not audited. */
async function diagnose(file: File, view: View): Promise<Diagnostic[] | undefined> {
  if (!(await view.isWatched(file))) return undefined
  const { fault, switches, ignoreLinks, write } = await view.projectOf(file)
  // With another slug style than the project's, sound links would seem dead.
  if (fault) return [failure(fault)]
  const snapshot = (await view.read(file))!

  snapshot.findings = await auditDocument(snapshot.document, {
    isOn: rulesOf('audit', switches),
    resolver: await view.resolverOf(file),
    isIgnored: matcherOf(ignoreLinks),
    write,
  })
  return toDiagnostics(snapshot, snapshot.findings)
}

export function toDiagnostics(snapshot: Snapshot, findings: SourceFinding[]): Diagnostic[] {
  if (findings.length === 0) return []
  const headings = new Map(
    snapshot.document.headings.map((each) => [snapshot.offsetOf(each), each]),
  )
  return findings.map((finding) => {
    const { rule, message, line, column, endLine = line, endColumn } = finding
    const start = snapshot.offsetOf(finding)
    const heading = endColumn ? undefined : headings.get(start)
    const end = heading
      ? snapshot.titleOf(heading).end
      : snapshot.offsetOf({ line: endLine, column: endColumn ?? column })
    const range = snapshot.rangeOf({ start, end })
    return { range, severity: DiagnosticSeverity.Warning, source: 'tocsmith', code: rule, message }
  })
}

function failure(message: string, line = 1): Diagnostic {
  const range = Range.create(line - 1, 0, line - 1, 0)
  return { range, severity: DiagnosticSeverity.Error, source: 'tocsmith', message }
}
