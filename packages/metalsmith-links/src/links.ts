import { join, relative, sep } from 'node:path'
import { TocsmithError } from '@tocsmith/core'
import { checkOptions } from '@tocsmith/core/adapter'
import { checkSite, type CheckSiteOptions } from '@tocsmith/site'
import { siteChecks } from '@tocsmith/site/internal/node'
import type Metalsmith from 'metalsmith'

export type LinksOptions = Pick<CheckSiteOptions, 'siteUrl' | 'ignoreLinks'>

const rules = { disable: ['all'], enable: ['dead-fragment', 'missing-file', 'dead-link'] }

/** A host reads these. To it, any other file is only there or not. */
const isRead = /\.(x?html|htm)$|^_redirects$/i

const MAX_LISTED = 20

/** Fail the build if its HTML has a dead internal link. `true`, as in metalsmith.json, is no options. */
export function links(options?: LinksOptions | true): Metalsmith.Plugin {
  const { siteUrl, ignoreLinks } = siteChecks
  const settings = checkOptions<LinksOptions>(options === true ? {} : options, {
    siteUrl,
    ignoreLinks,
  })

  return async function links(built, metalsmith) {
    const siteRoot = metalsmith.destination()
    const files = Object.fromEntries(
      Object.entries(built).map(([name, { contents }]) => [
        join(siteRoot, name),
        isRead.test(name) ? contents : '',
      ]),
    )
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
