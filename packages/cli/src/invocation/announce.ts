import { printable } from '../output/text.js'
import type { Invocation } from './invocation.js'

/** Say that the file at `path` has been saved. */
export function announce(path: string, { values, reporter: { out } }: Invocation): void {
  if (!values.quiet && !values.json)
    out.write(`${out.paint('green', 'updated')} ${printable(path)}\n`)
}
