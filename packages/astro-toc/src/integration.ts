import { fileURLToPath } from 'node:url'
import { finishFolder } from '@tocsmith/site/internal/build'
import type { AstroConfig, AstroIntegration, Route } from './astro.js'
import { addToMarkdown } from './markdown.js'
import { servedBy } from './on-demand.js'
import { splitOptions, type Options } from './options.js'

/**
 * Fill `<!-- toc -->` markers and give layouts `frontmatter.toc`, on Astro's own anchors. When the
 * build ends, check its links and apply tocsmith.redirects.json.
 */
export function astroToc(options?: Options | null): AstroIntegration {
  const { page, build } = splitOptions(options)
  let config: AstroConfig
  let routes: Route[] = []

  const last: AstroIntegration = {
    name: 'tocsmith',
    hooks: {
      async 'astro:config:setup'(setup) {
        config = setup.config
        await addToMarkdown(setup, page)
      },
      'astro:routes:resolved'(resolved) {
        routes = resolved.routes
      },
      async 'astro:build:done'({ dir, logger }) {
        const [root, project] = [fileURLToPath(dir), fileURLToPath(config.root)]
        const isServed = servedBy(routes, config.base)
        const siteUrl = build.siteUrl ?? config.base
        await finishFolder({ root, project, logger, isServed }, { ...build, siteUrl })
      },
    },
  }

  // Other integrations give headings IDs, and write files such as a sitemap, so the work comes last.
  return {
    name: 'tocsmith/astro-toc',
    hooks: {
      'astro:config:setup': ({ updateConfig }) => void updateConfig({ integrations: [last] }),
    },
  }
}
