import { sectionsAsQuads } from '@tocsmith/html'
import { namespaces } from '@tocsmith/html/internal/sections'
import { Writer, type Quad } from 'n3'
import { printable } from '../output/text.js'
import type { PrintContext, Printer } from './printers.js'
import { sectioningOptions } from '../sections/options.js'

/** All files make one graph. */
export function turtlePrinter(context: PrintContext): Printer {
  let pending = ''
  const stream = { write: (text: string): void => void (pending += text) }
  const writer = new Writer(stream, { prefixes: namespaces, end: false })

  function flush(): void {
    // n3 leaves some control characters raw, and Turtle reads `\u001b` back as the character.
    context.out.write(pending.split('\n').map(printable).join('\n'))
    pending = ''
  }

  return {
    add(_, source) {
      writer.addQuads(sectionsAsQuads(source.text, sectioningOptions(source, context)) as Quad[])
      flush()
    },
    end() {
      writer.end()
      flush()
    },
  }
}
