import { inFile } from '@tocsmith/core/adapter'
import { isHtmlPath } from '@tocsmith/text'
import type Metalsmith from 'metalsmith'
import { createReaders } from './configurations.js'
import { readFlag, rememberFlag } from './flag.js'
import { normalizeOptions, type DoctocOptions } from './options.js'

/**
 * Give the headings of each flagged HTML file IDs, fill its `<!-- toc -->` comment, and set
 * `file.doctoc` to its tree. A string is short for `hRange` or `hSelector`, and `true`, as
 * metalsmith.json has it, for no options.
 */
export function doctoc(options?: DoctocOptions | string | true): Metalsmith.Plugin {
  const settings = normalizeOptions(options)
  const { filter, doctocFlag, doctocTree, ignoreFlag } = settings
  const readers = createReaders(settings)

  return async function doctoc(files, metalsmith) {
    const debug = metalsmith.debug('metalsmith-doctoc')
    const names = metalsmith.match(filter, Object.keys(files))
    // `docs/**` also matches scripts, which an ID written into a string of HTML would break.
    const exact = filter.filter((pattern) => !/^!|\*$/.test(pattern))
    const named = new Set(exact.length > 0 ? metalsmith.match(exact, names) : [])

    for (const name of names) {
      const file = files[name]!
      try {
        const flag = readFlag(ignoreFlag || file[doctocFlag], settings, readers)
        // The tree takes the flag's place by default, and a layout would print the word "false".
        if (!flag && file[doctocTree] === false) file[doctocTree] = undefined
        if (!flag) continue
        const reader = readers.get(flag.config)!
        const meant = isHtmlPath(name) || named.has(name) || file[doctocFlag]
        if (reader.htmlOnly && !meant) continue

        const tree = await reader.read({ name, file, options: flag.options, metalsmith, debug })
        if (tree) file[doctocTree] = rememberFlag(tree, flag)
        debug('%s: %s', name, tree ? `${tree.childrenAll.length} listed` : 'binary, left alone')
      } catch (error) {
        throw inFile(name, error)
      }
    }
  }
}
