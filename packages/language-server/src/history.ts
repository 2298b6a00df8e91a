import { once } from '@tocsmith/site/internal'
import { committedText } from '@tocsmith/site/internal/node'
import type { File } from './snapshot.js'

/** Earlier texts of the open files, whose anchors may have been published. */
export class History {
  /** By URI. */
  readonly #opened = new Map<string, string>()
  readonly #committed = new Map<string, string | undefined>()

  opened({ uri, text }: File): void {
    this.#opened.set(uri, text)
  }

  /** A commit may follow, so Git is asked again. */
  saved(uri: string): void {
    this.#committed.delete(uri)
  }

  closed(uri: string): void {
    this.#opened.delete(uri)
    this.#committed.delete(uri)
  }

  /** The file as the last commit has it, and as it was opened, where these differ from its text. */
  textsOf({ uri, path, text }: File): string[] {
    const committed = once(this.#committed, uri, () => path && committedText(path))
    return [...new Set([committed, this.#opened.get(uri)])].flatMap((old) =>
      old && old !== text ? old : [],
    )
  }
}
