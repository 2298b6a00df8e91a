import { basename, extname } from 'node:path'
import { isOwnLink, splitUrl, type IsEdited } from '@tocsmith/formats/internal'
import { causes } from '../sites/site.js'
import { Resolver, type TargetsOf } from './resolver.js'

/** A link that is not checked for one of these causes has not been followed to any file. */
const mayLeadAnywhere = [causes.noRoot, causes.template, causes.code, causes.built, causes.partial]

/** For an edit of the file at `edited`: tells which links lead into it. No file has changed yet. */
export function leadsTo(edited: string | undefined, resolver: Resolver): IsEdited {
  if (edited === undefined) return isOwnLink
  const { sites } = resolver
  const { workspace } = sites.files
  const isIt = (path?: string): boolean =>
    path !== undefined && workspace.identityOf(path) === workspace.identityOf(edited)

  return async (link, from, id) => {
    if (link.kind === 'wiki') {
      const name = basename(link.url.split('#', 1)[0]!.trim())
        .replace(/\.(mdx?|html)$/, '')
        .toLowerCase()
      return name ? name === basename(edited, extname(edited)).toLowerCase() : isIt(from.path)
    }
    // The edited file has the ID, whatever else is known of it.
    const targetsOf: TargetsOf = async (path) =>
      isIt(path)
        ? { ids: new Set([id]), unwritten: new Set(), host: 'github' }
        : resolver.targetsOf(path)
    const resolution = await (await new Resolver(sites, targetsOf).linksOf(from))(link)
    if (resolution.verdict === 'missing') return false
    if (resolution.verdict !== 'unchecked') {
      return (
        !resolution.file?.fragment &&
        !resolution.redirected &&
        isIt(resolution.included ?? resolution.file?.path ?? from.path)
      )
    }
    if (resolution.cause === causes.viewer)
      return isIt(await resolver.pageAt(splitUrl(link.url).written, from))
    return mayLeadAnywhere.includes(resolution.cause) && 'unknown'
  }
}
