import { sectionsAsHashref } from '@tocsmith/html'
import { jsonArray } from '../output/json-array.js'
import { toJson } from '../output/text.js'
import type { PrintContext, Printer } from './printers.js'
import { sectioningOptions } from '../sections/options.js'

/** One file gives the Perl module's JSON as it is, and several give `[{path, outline}]`. */
export function hashrefPrinter(context: PrintContext): Printer {
  const array = context.several ? jsonArray(context.out) : undefined
  return {
    add({ path }, source) {
      const outline = sectionsAsHashref(source.text, sectioningOptions(source, context))
      if (array) array.add({ path, outline })
      else context.out.write(`${toJson(outline, 2)}\n`)
    },
    end: array?.end,
  }
}
