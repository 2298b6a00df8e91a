import { TocsmithError } from '@tocsmith/core'
import { checkOptions } from '@tocsmith/core/adapter'
import { headingLevels, optionChecks, type PortableTextTocOptions } from './options.js'

/** A name, then steps: `.name`, `->name`, or brackets, which here are empty. */
const steps = /^[a-z_]\w*(?:(?:\.|->)[a-z_]\w*|\[\])*$/i
const quoted = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'/g

/** What stands in brackets, such as `0`, `"en-GB"` or `_key == $language`, is GROQ's to judge. */
function isFieldPath(field: string): boolean {
  let outside = ''
  let depth = 0
  for (const sign of field.replace(quoted, ' ')) {
    if (sign === '"' || sign === "'") return false
    if (sign === ']') depth--
    if (depth <= 0) outside += sign
    if (sign === '[') depth++
  }
  return steps.test(outside)
}

/**
 * A GROQ expression for the headings of `field`. With the same options, `portableTextToc` gives
 * its result the same IDs as the whole field. Only `styles` and `nested` change the query.
 */
export function headingsQuery(field = 'body', options?: PortableTextTocOptions): string {
  const { styles, nested } = checkOptions(options, optionChecks)
  if (typeof field !== 'string' || !isFieldPath(field)) {
    const reason = 'headingsQuery takes the path of a field, such as "body" or "page->content.en"'
    throw new TocsmithError('invalid-input', reason)
  }
  const names = JSON.stringify([...headingLevels(styles).keys()])
  const wanted = [
    // Every level, whatever `maxDepth` says: a heading that is not listed still takes its slug.
    `(style in ${names} && (_type == "block" || defined(children)))`,
    // Generated IDs avoid these.
    'defined(id)',
    // GROQ has no recursion, so an object that may hold headings comes whole.
    ...(nested ? ['_type != "block"'] : []),
  ]
  return `${field}[${wanted.join(' || ')}]`
}
