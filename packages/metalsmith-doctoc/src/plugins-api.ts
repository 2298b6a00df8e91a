import { TocsmithError } from '@tocsmith/core'
import { applySplices } from '@tocsmith/text'
import type Metalsmith from 'metalsmith'
import type { Contents } from './contents.js'
import { createIdGenerator, type IdGenerator, type IdGeneratorOptions } from './id-generator.js'
import {
  linkNodes,
  nestHeadings,
  normalizeLevels,
  type DoctocHeading,
  type DoctocNode,
} from './tree.js'

/** What `setPluginsApi` receives. */
export interface PluginsApi {
  /**
   * Call `read` with the text of `context.file` as `context.contents`, and return its result.
   * The file then gets the text that is left there; delete it to leave the file alone.
   */
  readFileContents<Context extends { file: Metalsmith.File }, Result>(
    read: (context: Context & { contents?: string }) => Result,
    context: Context,
  ): Result
  getIdGenerator(options?: IdGeneratorOptions): IdGenerator
  /** Nest flat headings under a root. Each node's level is its parent's plus one. */
  createTreeFromHeadings(headings: DoctocHeading[]): DoctocNode
  /** The same, but each node keeps its heading's level. */
  createNodesFromHeadings(headings: DoctocHeading[]): DoctocNode
  /** Set `parent`, `root`, `next`, `previous` and `childrenAll` from `children`. */
  finalizeNodes(root: DoctocNode): void
  normalizeLevelValues(root: DoctocNode): void
}

/** `opened` holds decoded files by their bytes: decoding is asynchronous, and this API is not. */
export function createPluginsApi(opened: WeakMap<object, Contents>): PluginsApi {
  return {
    readFileContents(read, context) {
      const { file } = context
      const contents = opened.get(file.contents) ?? asUtf8(file)
      const shared: typeof context & { contents?: string } = context
      shared.contents = contents.text
      const result = read(shared)
      const text = shared.contents
      if (text == null || text === contents.text) return result
      if (typeof text !== 'string') {
        throw new TocsmithError('invalid-input', '"context.contents" must stay a string')
      }
      contents.write([{ start: 0, end: contents.text.length, text }])
      return result
    },
    getIdGenerator: createIdGenerator,
    createTreeFromHeadings(headings) {
      const root = nestHeadings(headings)
      normalizeLevels(root)
      return root
    },
    createNodesFromHeadings: nestHeadings,
    finalizeNodes: linkNodes,
    normalizeLevelValues: normalizeLevels,
  }
}

/** For contents that the plugin itself has put there. */
function asUtf8(file: Metalsmith.File): Contents {
  const text = String(file.contents)
  return {
    text,
    write(splices) {
      const edited = applySplices(text, splices)
      const contents = typeof file.contents === 'string' ? edited : Buffer.from(edited)
      Object.assign(file, { contents })
    },
  }
}
