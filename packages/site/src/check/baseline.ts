// The faults that a site is known to have, so that only new ones fail a check. It holds no line
// numbers, which every edit would move.
import { resolve } from 'node:path'
import { TocsmithError } from '@tocsmith/core'
import { isObject } from '@tocsmith/core/internal'
import { parseJson } from '@tocsmith/text'
import { once } from '../maps.js'
import { wayFrom } from '../paths.js'
import type { PageFinding } from './checker.js'

interface Known {
  /** From the baseline's own folder. */
  path: string
  rule: string
  /** The link's destination, or else the message. */
  about: string
  count: number
}

const VERSION = 1

function keyOf({ path, rule, about }: Omit<Known, 'count'>): string {
  return JSON.stringify([path, rule, about])
}

export class Baseline {
  readonly #folder: string
  /** What it knows of the files that this run has checked, and of the others. */
  readonly #covered: Known[] = []
  readonly #others: Known[] = []

  /** `text` is that of its file, which lies in `folder`. */
  constructor(folder: string, isCovered: (path: string) => boolean, text?: string) {
    this.#folder = folder
    for (const known of text === undefined ? [] : readBaseline(text)) {
      const list = isCovered(resolve(folder, known.path)) ? this.#covered : this.#others
      list.push(known)
    }
  }

  /** The findings that it does not know, and how many of its own are mended. */
  apply(findings: readonly PageFinding[]): { fresh: PageFinding[]; mended: number } {
    const left = new Map(this.#covered.map((known) => [keyOf(known), known.count]))
    const fresh = findings.filter((finding) => {
      const key = keyOf(this.#describe(finding))
      const count = left.get(key)
      if (count) left.set(key, count - 1)
      return !count
    })
    return { fresh, mended: [...left.values()].reduce((sum, count) => sum + count, 0) }
  }

  /** Its text once it knows `findings`: sorted, and one to a line, so that changes merge. */
  textWith(findings: readonly PageFinding[]): string {
    const known = new Map(this.#others.map((each) => [keyOf(each), { ...each }]))
    for (const finding of findings) {
      const each = this.#describe(finding)
      once(known, keyOf(each), () => ({ ...each, count: 0 })).count++
    }
    const rows = [...known.keys()].sort().map((key) => `\n    ${JSON.stringify(known.get(key))}`)
    return `{\n  "version": ${VERSION},\n  "findings": [${rows.join(',')}\n  ]\n}\n`
  }

  #describe({ path, rule, url, message }: PageFinding): Omit<Known, 'count'> {
    return { path: wayFrom(this.#folder, path), rule, about: url ?? message }
  }
}

function readBaseline(text: string): Known[] {
  const baseline = parseJson(text)
  const { version, findings } = isObject(baseline) ? baseline : ({} as Record<string, unknown>)
  if (typeof version === 'number' && version > VERSION) {
    throw new TocsmithError(
      'invalid-input',
      `this baseline has format ${version}; upgrade tocsmith`,
    )
  }
  const isKnown = (row: unknown): boolean =>
    isObject(row) &&
    Number.isInteger(row.count) &&
    [row.path, row.rule, row.about].every((each) => typeof each === 'string')
  if (version === VERSION && Array.isArray(findings) && findings.every(isKnown)) return findings
  throw new TocsmithError('invalid-input', 'not a baseline; make one with --update-baseline')
}
