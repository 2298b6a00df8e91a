import type { Ties } from '@tocsmith/text'
import { Composer, CST, type Document } from 'yaml'
import type { Fault } from '../definition.js'

/** Is shown a YAML text piece by piece, and finds its first error, its anchors and its aliases. */
export class YamlCheck {
  readonly ties: Ties = { definers: [], uses: [] }
  // The library's own search for repeated keys is quadratic.
  readonly #composer = new Composer({ uniqueKeys: false, schema: 'failsafe' })
  readonly #anchors = new Set<string>()
  #first: Fault | undefined

  /** `lexeme` is not part of a scalar. */
  addLexeme(lexeme: string, start: number): void {
    if (lexeme === '---') this.#anchors.clear()
    if (lexeme[0] !== '&' && lexeme[0] !== '*') return
    const tie = { key: lexeme.slice(1), start, end: start + lexeme.length }
    if (lexeme[0] === '&') {
      this.#anchors.add(tie.key)
      this.ties.definers.push({ ...tie, inline: true, serves: 'below' })
    } else {
      this.ties.uses.push(tie)
      if (!this.#anchors.has(tie.key))
        this.#add(`the alias ${lexeme} has no anchor above it`, start)
    }
  }

  addCollection({ items }: CST.BlockMap | CST.BlockSequence | CST.FlowCollection): void {
    const keys = new Set<string>()
    for (const { key, sep } of items) {
      if (!CST.isScalar(key) || !sep?.some(({ type }) => type === 'map-value-ind')) continue
      // Loaders let a mapping merge several others.
      if (keys.has(key.source) && key.source !== '<<') {
        this.#add(`the key ${key.source} is there twice`, key.offset)
      }
      keys.add(key.source)
    }
  }

  /** `token` is a whole document, or what stands between two. */
  addToken(token: CST.Token): void {
    this.#addErrors(this.#composer.next(token))
  }

  end(): Fault | undefined {
    this.#addErrors(this.#composer.end())
    return this.#first
  }

  #addErrors(documents: Iterable<Document>): void {
    for (const { errors } of documents) {
      for (const { code, message, pos } of errors) {
        // The composer recurses, and running out of stack is no fault of the file.
        if (code !== 'RESOURCE_EXHAUSTION')
          this.#add(
            message.replace(/^[A-Z](?=[a-z ])/, (first) => first.toLowerCase()),
            pos[0],
          )
      }
    }
  }

  #add(reason: string, at: number): void {
    if (at < (this.#first?.at ?? Infinity)) this.#first = { message: `invalid YAML: ${reason}`, at }
  }
}
