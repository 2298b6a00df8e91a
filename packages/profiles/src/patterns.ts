// The patterns by which configurations name files and routes.
import picomatch from 'picomatch/posix.js'
import { escaped } from './escaped.js'

/** Whether a name matches one of `globs`, or lies in a folder that does. */
export function globMatcher(globs: string[]): (name: string) => boolean {
  const names = globs.map((glob) => glob.replace(/^\.?\/|\/$/g, '')).filter(Boolean)
  return picomatch([...names, ...names.map((name) => `${name}/**`)], { dot: true, nonegate: true })
}

/** The addresses of a route such as `/tags/[tag]` or `/[...rest]`, as VitePress and Astro write it. */
export function routePattern(route: string): RegExp {
  const source = route
    .replace(/(?:\/index)?\/?$/, '')
    .split(/(\/\[\.\.\.\w+\](?=\/|$)|\[[\w.]+\])/)
    .map((part, index) => (index % 2 === 0 ? escaped(part) : part.includes('...') ? '.*' : '[^/]+'))
  return new RegExp(`^${source.join('')}(?:/|(?:/index)?\\.html)?$`)
}
