import { join, relative, sep } from 'node:path'
import { TocsmithError } from '@tocsmith/core'
import { aString, checkOptions } from '@tocsmith/core/adapter'
import { checkSite, type CheckSiteOptions } from '@tocsmith/site'
import { REDIRECT_FILE } from '@tocsmith/site/internal'
import { siteChecks } from '@tocsmith/site/internal/node'
import type Metalsmith from 'metalsmith'
import { applyRedirects, readRedirects } from './redirects.js'

export interface LinksOptions extends Pick<CheckSiteOptions, 'siteUrl' | 'ignoreLinks'> {
  /**
   * A file of the build, such as `redirects.js`, for the script that carries out the redirects.
   * @default the script is inline
   */
  script?: string
}

const rules = { disable: ['all'], enable: ['dead-fragment', 'missing-file', 'dead-link'] }

/** A host reads these. To it, any other file is only there or not. */
const isRead = /\.(x?html|htm)$|^_redirects$/i

const MAX_LISTED = 20

/**
 * Apply tocsmith.redirects.json, and fail the build if its HTML has a dead internal link. `true`, as
 * in metalsmith.json, is no options.
 */
export function links(options?: LinksOptions | true): Metalsmith.Plugin {
  const { siteUrl, ignoreLinks } = siteChecks
  const { script, ...settings } = checkOptions<LinksOptions>(options === true ? {} : options, {
    siteUrl,
    ignoreLinks,
    script: aString,
  })

  return async function links(built, metalsmith) {
    const siteRoot = metalsmith.destination()
    // These are the pages as they came, so that a stub cannot pass for a page that is gone on purpose.
    const files = Object.fromEntries(
      Object.entries(built).map(([name, { contents }]) => [
        join(siteRoot, name),
        isRead.test(name) ? contents : '',
      ]),
    )
    const redirects = await readRedirects(metalsmith)
    if (redirects !== undefined) {
      await applyRedirects(redirects, built, metalsmith, script)
      files[join(siteRoot, REDIRECT_FILE)] = redirects
    }
    const { findings, checked, unchecked, notes } = await checkSite(siteRoot, {
      ...settings,
      ...rules,
      siteRoot,
      files,
    })
    const debug = metalsmith.debug('metalsmith-links')
    for (const note of notes) debug(note)
    debug('%d links checked, %d not checked', checked, unchecked.length)
    if (findings.length === 0) return

    const lines = findings.slice(0, MAX_LISTED).map(({ path, line, column, url, message }) => {
      const page = relative(siteRoot, path).replaceAll(sep, '/')
      return `\n  ${page}:${line}:${column} ${JSON.stringify(url)}: ${message}`
    })
    if (findings.length > MAX_LISTED) lines.push(`\n  and ${findings.length - MAX_LISTED} more`)
    const count = findings.length === 1 ? 'a dead link' : `${findings.length} dead links`
    throw new TocsmithError('failed', `the build has ${count}:${lines.join('')}`)
  }
}
