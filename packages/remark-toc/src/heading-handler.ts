// build.js bundles the library into this file, so that users do not install it and all that it needs.
import { defaultHandlers } from 'mdast-util-to-markdown'

/** How remark-stringify writes a heading. */
export const headingToMarkdown: typeof defaultHandlers.heading = defaultHandlers.heading
