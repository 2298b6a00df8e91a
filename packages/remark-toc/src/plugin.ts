import type { Entry } from '@tocsmith/core'
import { aBoolean, checkOptions, inFile } from '@tocsmith/core/adapter'
import type { Root } from 'mdast'
import type { Processor } from 'unified'
import type { VFile } from 'vfile'
import { addToc } from './add-toc.js'
import { tocChecks, type TocSettings } from './compat/options.js'
import { replaceSection } from './compat/replace-section.js'
import { headingIdsToMarkdown } from './heading-id.js'
import { addExport } from './mdx-export.js'
import { toSettings, type Options } from './options.js'

declare module 'vfile' {
  interface DataMap {
    toc?: Entry[]
  }
}

type Transformer = (tree: Root, file: VFile) => undefined

/** Give headings IDs, fill in the table of contents, and set `file.data.toc`. */
export function remarkToc(this: Processor | void, options?: Readonly<Options> | null): Transformer {
  if (options?.compat === true) {
    const settings = checkOptions(options, { ...tocChecks, compat: aBoolean }) as TocSettings
    return transformer((tree) => replaceSection(tree, settings))
  }

  const settings = toSettings(options)
  if (settings.headingIds && !settings.hosted && this) {
    const data = this.data() as { toMarkdownExtensions?: unknown[] }
    ;(data.toMarkdownExtensions ??= []).push(headingIdsToMarkdown)
  }
  return transformer((tree, file) => {
    const outline = addToc(tree, file, settings)
    if (settings.exportAs) addExport(tree, file, settings.exportAs, outline)
    return outline
  })
}

function transformer(run: (tree: Root, file: VFile) => Entry[]): Transformer {
  return (tree, file) => {
    try {
      file.data.toc = run(tree, file)
    } catch (error) {
      throw inFile(file.path, error)
    }
  }
}
