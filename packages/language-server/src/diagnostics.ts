import { setTimeout as sleep } from 'node:timers/promises'
import { inFile } from '@tocsmith/core/adapter'
import { checkDocument, isError, matcherOf, rulesOf } from '@tocsmith/site/internal'
import type { SourceFinding } from '@tocsmith/site/internal'
import { DiagnosticSeverity, Range } from 'vscode-languageserver'
import type { Connection, Diagnostic } from 'vscode-languageserver'
import type { Listener, Session } from './session.js'
import type { File, Snapshot } from './snapshot.js'
import { View } from './view.js'

/** In milliseconds: how long slow work waits for the typing, or a burst of saves, to pause. */
const PAUSE = 200

/** In characters. A longer text takes too long to check at every keystroke. */
const LONG_TEXT = 1_000_000

interface Run {
  /** Keeps it from starting. */
  cancel(): void
  /** The version and the diagnostics that the editor was last sent for this document. */
  published?: string
}

/** Keeps the editor told of what `tocsmith check` finds in the open pages. */
export class Auditor implements Listener {
  readonly #connection: Connection
  readonly #session: Session
  /** The latest for each document. An earlier one that is still at work publishes nothing. */
  readonly #runs = new Map<string, Run>()
  /** The documents that are to be checked again at the next pause, as another file has changed. */
  readonly #doubted = new Set<string>()
  #timer?: NodeJS.Timeout

  constructor(connection: Connection, session: Session) {
    this.#connection = connection
    this.#session = session
  }

  edited({ uri, text }: File, isCostly: boolean): void {
    const waits = isCostly || (text.length > LONG_TEXT && this.#runs.has(uri))
    this.#schedule(uri, waits)
    this.#doubt([...this.#runs.keys()].filter((other) => other !== uri))
  }

  closed(uri: string): void {
    const run = this.#runs.get(uri)
    run?.cancel()
    this.#runs.delete(uri)
    this.#doubted.delete(uri)
    if (run?.published) void this.#connection.sendDiagnostics({ uri, diagnostics: [] })
    this.changed()
  }

  changed(): void {
    this.#doubt([...this.#runs.keys()])
  }

  stop(): void {
    clearTimeout(this.#timer)
    for (const run of this.#runs.values()) run.cancel()
    this.#runs.clear()
  }

  #doubt(uris: string[]): void {
    if (uris.length === 0) return
    for (const uri of uris) this.#doubted.add(uri)
    clearTimeout(this.#timer)
    this.#timer = setTimeout(() => {
      for (const uri of this.#doubted) this.#schedule(uri, false)
      this.#doubted.clear()
    }, PAUSE)
  }

  #schedule(uri: string, waits: boolean): void {
    const earlier = this.#runs.get(uri)
    earlier?.cancel()
    const start = (): void => void this.#audit(uri, run)
    const timer = waits ? setTimeout(start, PAUSE) : undefined
    const turn = waits ? undefined : setImmediate(start)
    const cancel = (): void => (clearTimeout(timer), clearImmediate(turn))
    const run: Run = { cancel, published: earlier?.published }
    this.#runs.set(uri, run)
  }

  async #audit(uri: string, run: Run): Promise<void> {
    const view = new View(this.#session)
    const file = view.buffer(uri)!
    const diagnostics = await diagnose(file, view).catch((error: unknown) => {
      const { reason, line, file: at, message } = inFile(undefined, error)
      return [at && at !== file.path ? failure(message) : failure(reason, line)]
    })
    // Changes that came in while a long check held the thread are heard first.
    if (file.text.length > LONG_TEXT) await sleep(5)
    if (this.#runs.get(uri) !== run || !(diagnostics || run.published)) return
    const params = { uri, version: file.version!, diagnostics: diagnostics ?? [] }
    const published = JSON.stringify(params)
    if (published === run.published) return
    run.published = published
    void this.#connection.sendDiagnostics(params)
  }
}

/** Nothing for a file that is not checked. */
async function diagnose(file: File, view: View): Promise<Diagnostic[] | undefined> {
  if (!(await view.isWatched(file))) return undefined
  const { fault, switches, ignoreLinks, write, baseline } = await view.projectOf(file)
  // With another slug style than the project's, sound links would seem dead.
  if (fault) return [failure(fault)]
  const snapshot = (await view.read(file))!

  snapshot.findings = await checkDocument(snapshot.document, {
    isOn: rulesOf('check', switches),
    resolver: await view.resolverOf(file),
    isIgnored: matcherOf(ignoreLinks),
    write,
    baseline,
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
    const severity = isError(finding) ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning
    return { range, severity, source: 'tocsmith', code: rule, message }
  })
}

function failure(message: string, line = 1): Diagnostic {
  const range = Range.create(line - 1, 0, line - 1, 0)
  return { range, severity: DiagnosticSeverity.Error, source: 'tocsmith', message }
}
