import { sectionsAsQuads } from '@tocsmith/html'
import { namespaces } from '@tocsmith/html/internal/sections'
import type * as N3 from 'n3'
import { printable } from '../output/text.js'
import type { PrintContext, Printer } from './printers.js'
import { sectioningOptions } from '../sections/options.js'

export async function loadTurtlePrinter(): Promise<(context: PrintContext) => Printer> {
  const { Writer } = await import('n3')
  return (context) => turtlePrinter(context, Writer)
}

/** All files make one graph. */
function turtlePrinter(context: PrintContext, Writer: typeof N3.Writer): Printer {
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
      writer.addQuads(sectionsAsQuads(source.text, sectioningOptions(source, context)) as N3.Quad[])
      flush()
    },
    end() {
      writer.end()
      flush()
    },
  }
}
