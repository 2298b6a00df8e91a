import { inFile } from '@tocsmith/core/adapter'
import { addToc, type Options } from '@tocsmith/rehype-toc'
import { normalize } from '@tocsmith/rehype-toc/internal'
import { editTree } from './edit-tree.js'
import { pathOf, pluginOf, type SatteriPlugin } from './satteri.js'

/** Give headings IDs, insert the table of contents, and set `data.toc`. It goes in `hastPlugins`. */
export function satteriToc(options?: Options | null): SatteriPlugin {
  const settings = normalize(options)
  return pluginOf((root, context) => {
    try {
      context.data.toc = editTree(root, context, (tree) => addToc(tree, settings))
    } catch (error) {
      throw inFile(pathOf(context), error)
    }
  })
}
