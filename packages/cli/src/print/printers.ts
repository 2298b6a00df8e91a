import type { Entry } from '@tocsmith/core'
import type { Source } from '../files/source.js'
import type { OutlineFormat, Values } from '../invocation/options.js'
import type { Sink } from '../output/sink.js'

/** One file's outline. It is also an item of the JSON output. */
export interface FileOutline {
  path: string
  lang: string
  outline: Entry[]
}

export interface PrintContext {
  out: Sink
  values: Values
  /** The run is over more than one named file, so the output has to say which is which. */
  several: boolean
}

/** Prints each file as it comes, so that a run's memory does not grow with its size. */
export interface Printer {
  add(file: FileOutline, source: Source): void
  end?(): void
}

/** The values of `tocsmith outline --format`. */
export const printers: Record<OutlineFormat, () => Promise<(context: PrintContext) => Printer>> = {
  tree: async () => (await import('./tree.js')).treePrinter,
  json: async () => (await import('./data.js')).jsonPrinter,
  ndjson: async () => (await import('./data.js')).ndjsonPrinter,
  csv: async () => (await import('./data.js')).csvPrinter,
  markdown: async () => (await import('./lists.js')).markdownPrinter,
  html: async () => (await import('./lists.js')).htmlPrinter,
  hashref: async () => (await import('./hashref.js')).hashrefPrinter,
  turtle: async () => (await import('./turtle.js')).turtlePrinter,
}
