import type { Entry } from '@tocsmith/core'
import { inFile } from '@tocsmith/core/adapter'
import type { Root } from 'hast'
import type { VFile } from 'vfile'
import { addToc } from './add-toc.js'
import { normalize, type Options } from './options.js'

declare module 'vfile' {
  interface DataMap {
    toc?: Entry[]
  }
}

/** Give headings IDs, insert the table of contents, and set `file.data.toc`. */
export function rehypeToc(options?: Options | null): (tree: Root, file: VFile) => undefined {
  const settings = normalize(options)
  return (tree, file) => {
    try {
      file.data.toc = addToc(tree, settings)
    } catch (error) {
      throw inFile(file.path, error)
    }
  }
}
