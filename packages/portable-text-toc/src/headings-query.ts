import { TocsmithError } from '@tocsmith/core'
import { checkOptions } from '@tocsmith/core/adapter'
import { headingLevels, optionChecks, type PortableTextTocOptions } from './options.js'

/** A name, then steps: `.name`, `->name`, `[]`, `[0]` or `["en-GB"]`. */
const fieldPath = /^[a-z_]\w*(?:(?:\.|->)[a-z_]\w*|\[(?:\d*|"[\w-]+")\])*$/i

/**
 * A GROQ expression for the headings of `field`. With the same options, `portableTextToc` gives
 * its result the same IDs as the whole field. Only `styles` and `nested` change the query.
 */
export function headingsQuery(field = 'body', options?: PortableTextTocOptions): string {
  const { styles, nested } = checkOptions(options, optionChecks)
  if (typeof field !== 'string' || !fieldPath.test(field)) {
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
