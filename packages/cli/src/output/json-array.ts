import type { Sink } from './sink.js'
import { toJson } from './text.js'

/** Prints an indented JSON array an item at a time, so that none has to be kept. */
export function jsonArray(out: Sink): { add(item: unknown): void; end(): void } {
  let empty = true
  return {
    add(item) {
      out.write(`${empty ? '[' : ','}${toJson([item], 2).slice(1, -2)}`)
      empty = false
    },
    end: () => out.write(empty ? '[]\n' : '\n]\n'),
  }
}
