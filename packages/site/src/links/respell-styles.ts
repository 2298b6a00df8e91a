// The ways to write the path from a page to its target. Paths here are decoded.
import { posix } from 'node:path'
import { isAbsolute, isPagePath, percentDecode } from '@tocsmith/formats/internal'
import { markdownEnding, withoutEnding } from '@tocsmith/profiles'
import { withSlashes } from '../paths.js'
import { folderOf } from '../sites/address.js'

interface Ends {
  from: string
  to: string
}

/** A page and its target, as files and as addresses on their site. */
export interface Way {
  /** The folder that `/` means. */
  root?: string
  files: Ends
  addresses?: Ends
  isFolder: boolean
}

/** A way in files or in addresses, whose target has the ending that the link is to have. */
interface Route extends Ends {
  /** The same before the move, with the ending that the link had. */
  old?: Ends
  root?: string
}

const indexName = /(?<=^|\/)(?:_?index|readme)$/i
const pageEnding = /\.(?:x?html?|mdx?|markdown)$/i

/** Paths for the way `after`. First come those in the style that `written` has for `before`. */
export function spellingsOf(written: string, before: Way, after: Way): string[] {
  const routes = [byFile(written, before, after), byAddress(written, before, after)].filter(
    (route) => !!route,
  )
  const namesFile = !written || posix.basename(written) === posix.basename(slashed(before.files.to))
  if (!namesFile && !markdownEnding.test(written)) routes.reverse()

  const isRooted = written.startsWith('/') || isAbsolute(written)
  const isRelative = ({ old }: Route): boolean =>
    !isRooted && !!old && isSame(posix.join(folderOf(old.from), written), old.to)
  const relative = (route: Route): string => relativeLike(written, route)
  const prefixed = /^\.\.?(?:\/|$)/.test(written) ? [] : routes
  return [
    ...new Set([
      ...routes.filter(isRelative).map(relative),
      ...prefixed.flatMap((route) => withSamePrefix(written, route)),
      ...(isRooted ? routes.flatMap((route) => fromRoot(written, route)) : routes.map(relative)),
    ]),
  ]
}

/** `path` for a URL. A step that `written` has too stays as it is there. */
export function encodeLike(written: string, path: string): string {
  const known = new Map(written.split('/').map((step) => [percentDecode(step), step]))
  const encodeStep = (step: string): string => {
    const safe = step.replace(written.includes(' ') ? /[%?#\\<>"'()]/g : /[%?#\\<>"'()\s]/g, encode)
    return /%[89a-f][\da-f]/i.test(written) ? safe.replace(/\P{ASCII}/gu, encode) : safe
  }
  return path.replace(/[^/]+/g, (step) => known.get(step) ?? encodeStep(step))
}

function encode(character: string): string {
  return /['()]/.test(character)
    ? `%${character.charCodeAt(0).toString(16)}`
    : encodeURIComponent(character)
}

function byFile(written: string, before: Way, after: Way): Route {
  const [old, to] = [slashed(before.files.to), slashed(after.files.to)]
  const wasIndex = indexName.test(withoutEnding(old))

  function named(file: string): string {
    if (after.isFolder) return written.endsWith('/') ? `${file}/` : file
    const isWhole = !written || posix.basename(written) === posix.basename(old)
    if (isWhole || !isPagePath(file)) return file
    const stem = withoutEnding(file)
    // Only an index can go without a name, and a code host knows no page without its ending.
    const wasNameless = wasIndex && !indexName.test(written.replace(pageEnding, ''))
    if (wasNameless && !indexName.test(stem)) return file
    return endLike(written, stem, { isIndex: indexName.test(stem), wasIndex })
  }

  return {
    from: slashed(after.files.from),
    to: named(to),
    old: { from: slashed(before.files.from), to: named(old) },
    root: after.root && slashed(after.root),
  }
}

function byAddress(written: string, before: Way, after: Way): Route | undefined {
  if (!after.addresses) return undefined
  const stemOf = (address: string): string =>
    address.replace(/\/$/, '/index').replace(pageEnding, '')
  const old = before.addresses
  const wasIndex = !!old && indexName.test(stemOf(old.to))

  function named(address: string): string {
    if (!written || !isPagePath(after.files.to)) return address
    // The address has an ending that the link could not do without.
    if (pageEnding.test(address) && wasIndex && !pageEnding.test(written)) {
      if (!indexName.test(stemOf(address))) return address
    }
    const stem = stemOf(address)
    return endLike(written, stem, { isIndex: indexName.test(stem), wasIndex })
  }

  const { from, to } = after.addresses
  return { from, to: named(to), old: old && { from: old.from, to: named(old.to) }, root: '/' }
}

/** `stem` with the ending of `written`: `.html`, a slash, or none. */
function endLike(
  written: string,
  stem: string,
  { isIndex, wasIndex }: { isIndex: boolean; wasIndex: boolean },
): string {
  const [ending] = pageEnding.exec(written) ?? []
  if (ending) return stem + ending
  const hasSlash = /(?:^|\/)\.{0,2}$/.test(written)
  if (!isIndex) return hasSlash && !wasIndex ? `${stem}/` : stem
  if (indexName.test(written)) return stem
  const folder = stem.replace(indexName, '')
  return hasSlash || !wasIndex ? folder : folder.replace(/(?<=.)\/$/, '')
}

function relativeLike(written: string, { from, to }: Route): string {
  const folder = to.endsWith('/') ? to : folderOf(to)
  const way = posix.relative(folderOf(from), folder)
  const path = (way && `${way}/`) + to.slice(folder.length)
  // A colon in the first step would make it a scheme.
  const needsDot = !path || written.startsWith('./') || /^[^/]*:/.test(path)
  return needsDot && !path.startsWith('../') ? `./${path}` : path
}

/** What stands before the steps that `written` shares with its target means a folder: `@site/`. */
function withSamePrefix(written: string, { old, to }: Route): string[] {
  if (!old || !written) return []
  const [head, folder] = [written, old.to].map((path) => path.replace(/\/$/, '').split('/')) as [
    string[],
    string[],
  ]
  const spellings: string[] = []
  while (head.at(-1) && head.at(-1)!.toLowerCase() === folder.at(-1)?.toLowerCase()) {
    head.pop()
    folder.pop()
    const [prefix, top] = [head, folder].map((steps) => steps.map((step) => `${step}/`).join(''))
    if (to.startsWith(top!)) spellings.push(prefix + to.slice(top!.length))
  }
  return spellings.filter(Boolean).reverse()
}

/** The target from the site's root, after each start of `written` that may be a host and a base. */
function fromRoot(written: string, { root, to }: Route): string[] {
  const top = root?.replace(/\/?$/, '/')
  if (!top || !to.startsWith(top)) return []
  const whole = written.replace(/\/?$/, '/')
  return [...whole.matchAll(/(?<![:/])\/(?!\/)/g)].map(
    ({ index }) => whole.slice(0, index + 1) + to.slice(top.length),
  )
}

function isSame(one: string, other: string): boolean {
  return one.replace(/\/$/, '') === other.replace(/\/$/, '')
}

function slashed(path: string): string {
  return withSlashes(path).replace(/^(?!\/)/, '/')
}
