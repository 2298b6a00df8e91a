// What the integration does to each Markdown or MDX file.
import { relative } from 'node:path'
import { inFile } from '@tocsmith/core/adapter'
import { findPlaces, readPage, walk, type HtmlHeading } from '@tocsmith/html-rules'
import { hastTree } from '@tocsmith/html-rules/hast'
import { addHostedToc } from '@tocsmith/rehype-toc/internal'
import type { Nodes, Root } from 'hast'
import type { Logger } from './astro.js'
import { relabel } from './label.js'
import type { PageOptions } from './options.js'

/** What Astro shares with the plugins of one file. */
export interface PageData {
  astro?: { frontmatter?: Record<string, unknown> }
}

export interface Page {
  /** Call it before Astro gives its IDs, to tell them from those of the author or of a plugin. */
  noteOwnIds(tree: Root): void
  addToc(tree: Root): void
}

type Heading = HtmlHeading<Nodes>

export class Pages {
  readonly options: PageOptions
  /** A `slug` or a `prefix` asks for other IDs than Astro's. */
  readonly keepsAstroIds: boolean
  /** A reserved ID is taken from a heading only if Astro has made it. */
  readonly needsOwnIds: boolean
  readonly #logger: Logger
  readonly #seen = new Set<string>()
  #hasMissedOne = false

  constructor(options: PageOptions, logger: Logger) {
    this.options = options
    this.keepsAstroIds = !options.slug && !options.prefix
    this.needsOwnIds = this.keepsAstroIds && !!options.reserved?.length
    this.#logger = logger
  }

  open(path: string | undefined, data: PageData): Page {
    const file = path && relative('.', path)
    if (file?.endsWith('.mdx')) this.#seen.add(file)
    const warn = (message: string): void =>
      this.#logger.warn(file ? `${file}: ${message}` : message)
    let ownIds: ReadonlyMap<string, unknown> = new Map()
    const mustMove = (id: string): boolean =>
      !!this.options.reserved?.includes(id) && !ownIds.has(id)

    return {
      noteOwnIds(tree) {
        ownIds = readPage<Nodes>(tree, hastTree).targets
      },
      addToc: (tree) => {
        const frontmatter = data.astro?.frontmatter ?? {}
        const review = (headings: Heading[]): Heading[] => {
          for (const heading of headings) relabel(heading, frontmatter, warn)
          return this.keepsAstroIds ? withAstroIds(headings, mustMove, warn) : headings
        }
        try {
          const toc = addHostedToc(tree, this.options, review)
          removeMarkers(tree)
          // Any other value, such as `toc: false`, is the author's.
          if (frontmatter.toc == null || frontmatter.toc === true) frontmatter.toc = toc
        } catch (error) {
          throw inFile(file, error)
        }
      },
    }
  }

  /** Call it with each module that Vite has compiled. */
  expectSeen(id: string): void {
    if (this.#hasMissedOne || !id.endsWith('.mdx') || this.#seen.has(relative('.', id))) return
    this.#hasMissedOne = true
    this.#logger.warn(
      `${relative('.', id)}: MDX files get no toc, since the options of mdx() replace the plugins of "markdown"; move its plugins there`,
    )
  }
}

/** The headings that a link can reach by Astro's ID, and those that must get another. */
function withAstroIds(
  headings: Heading[],
  mustMove: (id: string) => boolean,
  warn: (message: string) => void,
): Heading[] {
  const earlier = new Set<string>()
  return headings.filter((heading) => {
    const { id, text, node } = heading
    if (id && mustMove(id)) {
      heading.id = undefined
      return true
    }
    if (id && !earlier.has(id)) {
      earlier.add(id)
      return true
    }
    // To Astro, a JSX element is no heading.
    if (node.type === 'element' && text) {
      const fault = id ? `the ID "${id}", which an earlier heading has` : 'no ID'
      warn(`the heading "${text}" has ${fault}, so it is not listed; reword it`)
    }
    return false
  })
}

/** With its markers, `tocsmith check` would hold a built list against the headings of the layout too. */
function removeMarkers(tree: Root): void {
  const places = findPlaces<Nodes>(tree, hastTree, () => undefined)
  const markers = new Set(places.flatMap(({ start, stop }) => [start, stop]))
  if (markers.size === 0) return
  walk<Nodes, true>(tree, hastTree, true, (node) => {
    if ('children' in node) node.children = node.children.filter((child) => !markers.has(child))
    return true
  })
}
