import { addressIn } from '@tocsmith/site/internal/build'
import type { Route } from './astro.js'

/** Stands for the site's own host, whatever that is. */
const ORIGIN = 'https://site.invalid'

/** Tells the links that Astro's server or the host's redirects answer, for which no file is built. */
export function servedBy(
  routes: readonly Route[],
  base: string,
): (url: string, page: string) => boolean {
  const served = routes.filter(({ type, isPrerendered }) => !isPrerendered || type === 'redirect')
  const prefix = base.replace(/\/?$/, '/')
  return (url, page) => {
    const path = pathOf(url, ORIGIN + encodeURI(prefix + page))
    const route = path && addressIn(prefix, path)
    return !!route && served.some(({ patternRegex }) => patternRegex.test(route))
  }
}

/** Empty for a link that no server could read. */
function pathOf(url: string, page: string): string {
  try {
    return decodeURI(new URL(url, page).pathname)
  } catch {
    return ''
  }
}
