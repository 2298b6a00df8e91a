import { posix } from 'node:path'
import { inFile } from '@tocsmith/core/adapter'
import { finishFolder } from '@tocsmith/site/internal/build'
import type { EleventyConfig } from './eleventy.js'
import { filterOptionsOf, normalize, type Options } from './options.js'
import { finishPage, listOf } from './page.js'
import { hasStandIn, PendingIds } from './pending-ids.js'

/**
 * Give headings IDs, fill `<!-- toc -->` markers, and add the filter `toc`. When the build ends,
 * check its links and apply tocsmith.redirects.json.
 */
export function eleventyToc(config: EleventyConfig, options?: Options | null): void {
  const settings = normalize(options)
  const pending = new PendingIds()
  const prefix = '[tocsmith]'
  const logger = {
    info: (message: string) => config.logger.logWithOptions({ message, prefix }),
    warn: (message: string) =>
      config.logger.logWithOptions({ message, prefix, type: 'warn', force: true }),
  }

  config.addFilter('toc', function (content, ...values) {
    try {
      return listOf(content, { ...settings, ...filterOptionsOf(values) }, pending)
    } catch (error) {
      throw inFile(this.page?.inputPath, error)
    }
  })

  // Eleventy's own transform, in which IdAttributePlugin works, comes before that of any plugin.
  config.addTransform('tocsmith', function (content) {
    const { inputPath, outputPath } = this.page ?? {}
    if (typeof content !== 'string') return content
    if (!/\.html?$/i.test(outputPath || '')) {
      if (hasStandIn(content))
        logger.warn(`${inputPath}: the links of the toc filter work only in .html files`)
      return content
    }
    try {
      const { html, warnings } = finishPage(content, settings, pending)
      for (const warning of warnings) logger.warn(`${inputPath}: ${warning}`)
      return html
    } catch (error) {
      throw inFile(inputPath, error)
    }
  })

  config.on('eleventy.after', async ({ directories, runMode, outputMode }) => {
    // Under --serve and --watch, the folder is not the site: some files are made only on request.
    if (runMode !== 'build' || outputMode !== 'fs' || process.argv.includes('--dryrun')) return
    const siteUrl = settings.siteUrl ?? posix.join('/', config.pathPrefix, '/')
    await finishFolder({ root: directories.output, project: '.', logger }, { ...settings, siteUrl })
  })
}
