import { TocsmithError } from '@tocsmith/core'
import { lineEndAt } from '@tocsmith/text'
import { REDIRECT_VERSION } from './name.js'
import { flawOf, keyOfPlace, toPlace, type Place } from './place.js'
import { readContents, type Contents, type Entry } from './read.js'

const blank = `{\n  "version": ${REDIRECT_VERSION},\n  "redirects": {}\n}\n`

/** One step along the redirects. `to` is `null` for what is gone on purpose. */
export interface Hop {
  entry: Entry
  to: Place | null
}

/** A tocsmith.redirects.json. Changes stay in memory; whoever makes them saves `text()`. */
export class RedirectFile {
  readonly path: string
  /** Whether the file was there when it was read. */
  readonly exists: boolean
  readonly #source: string
  readonly #contents: Contents
  #isChanged = false

  /** It throws for a `text` that is not valid. Without a text, the file is new and empty. */
  constructor(path: string, text?: string, name = path) {
    this.path = path
    this.exists = text !== undefined
    this.#source = text ?? blank
    this.#contents = readContents(this.#source, name)
    this.#refuseCircles(name)
  }

  get entries(): readonly Entry[] {
    return [...this.#contents.entries.values()]
  }

  /** Whether `from` has an entry of its own. That of its page does not count. */
  has(from: string): boolean {
    return this.#contents.entries.has(keyOfPlace(toPlace(from)))
  }

  /**
   * Where `place` leads next, by its own entry or else by its page's, which carries the fragment
   * along. A page's entry holds only while the page is gone.
   */
  hopFrom(place: Place, isPageGone = true): Hop | undefined {
    const { entries } = this.#contents
    const own = place.id ? entries.get(keyOfPlace(place)) : undefined
    const entry = own ?? (isPageGone ? entries.get(keyOfPlace({ ...place, id: '' })) : undefined)
    if (!entry) return undefined
    if (entry.to === null) return { entry, to: null }
    const { page, id } = toPlace(entry.to)
    return { entry, to: { page, id: own ? id : id || place.id } }
  }

  /**
   * Send `from` to `to`, which must be live, or say with `null` that it is gone on purpose. What led
   * to `from` now leads on. Record a page's anchors before the page itself.
   */
  record(from: string, to: string | null): void {
    const { entries } = this.#contents
    const key = keyOfPlace(toPlace(from))
    const entry: Entry = {
      ...(entries.get(key) ?? { from: this.#checked(from), above: [], beside: [] }),
      to: to === null ? null : this.#checked(to),
    }
    entries.set(key, entry)
    this.#isChanged = true

    const changed = [entry]
    for (const other of entries.values()) {
      const hop = other !== entry && other.to !== null && this.hopFrom(toPlace(other.to))
      if (!hop || hop.entry !== entry) continue
      other.to = hop.to && entry.to!.split('#', 1)[0] + (hop.to.id && `#${hop.to.id}`)
      changed.push(other)
    }
    // Each new target is live, and so is its page. An entry from either could close a circle.
    for (const { to: target } of changed) {
      if (target === null) continue
      entries.delete(keyOfPlace(toPlace(target)))
      entries.delete(keyOfPlace({ ...toPlace(target), id: '' }))
    }
  }

  forget(from: string): void {
    if (this.#contents.entries.delete(keyOfPlace(toPlace(from)))) this.#isChanged = true
  }

  /** As it was read, or after a change with the entries sorted, one to a line. Comments stay. */
  text(): string {
    if (!this.#isChanged) return this.#source
    this.#refuseCircles(this.path)
    const { head, tail, below } = this.#contents
    const sorted = this.entries.toSorted((a, b) => (a.from < b.from ? -1 : 1))
    const rows = sorted.flatMap(({ from, to, above, beside }, index) => {
      const comma = index < sorted.length - 1 ? ',' : ''
      const row = `${JSON.stringify(from)}: ${JSON.stringify(to)}${comma}`
      return [...above, [row, ...beside].join(' ')]
    })
    const indent = /^([ \t]+)"redirects"/m.exec(head)?.[1] ?? '  '
    const body = [...rows, ...below].map((row) => indent + indent + row)
    const object = body.length > 0 ? ['{', ...body, `${indent}}`] : ['{}']
    return head + object.join(lineEndAt(this.#source)) + tail
  }

  /** A file's name may hold a `?`, which would read as the start of a query. */
  #checked(address: string): string {
    const written = address.replace(/^[^#]*/, (page) => page.replaceAll('?', '%3F'))
    const flaw = flawOf(written)
    if (!flaw) return written
    const reason = `cannot record ${JSON.stringify(address)}, which ${flaw}`
    throw new TocsmithError('invalid-input', reason, { file: this.path })
  }

  #refuseCircles(file: string): void {
    const cleared = new Set<string>()
    for (const { from } of this.entries) {
      const way = new Map<string, Entry>()
      let place: Place | null = toPlace(from)
      for (let hop; place && (hop = this.hopFrom(place)); place = hop.to) {
        const key = keyOfPlace(place)
        if (cleared.has(key)) break
        if (way.has(key))
          throw circleError([...way.values()].slice([...way.keys()].indexOf(key)), file)
        way.set(key, hop.entry)
      }
      for (const key of way.keys()) cleared.add(key)
    }
  }
}

function circleError(circle: Entry[], file: string): TocsmithError {
  const way = [...circle, circle[0]!].map(({ from }) => JSON.stringify(from)).join(' -> ')
  const reason = `the redirects go in a circle: ${way}; remove one of them`
  return new TocsmithError('invalid-input', reason, { file, line: circle[0]!.at?.line })
}
