// Joins Astro's Markdown and MDX, under either of its engines.
import { createRequire } from 'node:module'
import { pathToFileURL } from 'node:url'
import { editTree, pathOf, pluginOf } from '@tocsmith/satteri-toc/internal'
import type { Root } from 'hast'
import type { AstroConfig, Setup } from './astro.js'
import type { PageOptions } from './options.js'
import { Pages, type PageData } from './pages.js'

type Transformer = (tree: Root, file: { path?: string; data: PageData }) => void

export async function addToMarkdown(setup: Setup, options: PageOptions): Promise<void> {
  const { config, updateConfig, logger } = setup
  const { processor } = config.markdown
  const lists = processor?.options as Record<'hastPlugins' | 'rehypePlugins', unknown[]>
  const pages = new Pages(options, logger)

  if (!processor) {
    updateConfig({ markdown: { rehypePlugins: [await forUnified(config, pages)] } })
  } else if (processor.name === 'unified') {
    lists.rehypePlugins.push(await forUnified(config, pages))
  } else if (processor.name === 'satteri') {
    lists.hastPlugins.push(await forSatteri(config, pages))
  } else {
    return logger.warn(
      `the Markdown processor "${processor.name}" is unknown, so no page gets a toc`,
    )
  }
  const transform = (_: string, id: string): void => pages.expectSeen(id)
  updateConfig({ vite: { plugins: [{ name: 'tocsmith', enforce: 'post', transform }] } })
}

// Astro gives its IDs after all plugins, and keeps those that are there. So each of the next two
// runs Astro's own step first: the anchors are then Astro's, whatever its version makes of a title.

async function forUnified(config: AstroConfig, pages: Pages): Promise<object> {
  const { rehypeHeadingIds } = await importFromAstro<{
    rehypeHeadingIds(options: object): Transformer
  }>(config, '@astrojs/markdown-remark')
  const { headingIdCompat } = (config.experimental ?? {}) as { headingIdCompat?: boolean }
  const giveAstroIds = rehypeHeadingIds({ experimentalHeadingIdCompat: headingIdCompat })

  const transformer: Transformer = (tree, file) => {
    const page = pages.open(file.path, file.data)
    if (pages.needsOwnIds) page.noteOwnIds(tree)
    if (pages.keepsAstroIds) giveAstroIds(tree, file)
    page.addToc(tree)
  }
  return withOptionsInJson(() => transformer, pages.options)
}

async function forSatteri(config: AstroConfig, pages: Pages): Promise<object> {
  const { satteriHeadingIdsPlugin } = await importFromAstro<{
    satteriHeadingIdsPlugin(): object
  }>(config, '@astrojs/markdown-satteri')

  function pluginsFor(document: { fileURL: URL | undefined; data: PageData }): unknown[] {
    const page = pages.open(pathOf(document), document.data)
    return [
      pages.needsOwnIds && pluginOf((root) => page.noteOwnIds(root)),
      pages.keepsAstroIds && satteriHeadingIdsPlugin(),
      pluginOf((root, context) => editTree(root, context, (tree) => page.addToc(tree))),
    ]
  }
  return withOptionsInJson(pluginsFor, pages.options)
}

/** A package that Astro depends on, in the version that it uses. The site need not have it. */
function importFromAstro<T>({ root }: AstroConfig, name: string): Promise<T> {
  const astro = createRequire(new URL('package.json', root)).resolve('astro/package.json')
  return import(/* @vite-ignore */ pathToFileURL(createRequire(astro).resolve(name)).href)
}

/** Astro keeps rendered Markdown from build to build, until the JSON of its configuration changes. */
function withOptionsInJson(plugin: object, options: PageOptions): object {
  const json = JSON.stringify(options, (_, value) =>
    typeof value === 'function' || value instanceof RegExp ? String(value) : value,
  )
  return Object.assign(plugin, { toJSON: () => `tocsmith ${json}` })
}
