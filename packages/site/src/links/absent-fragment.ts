// A fragment that a page's own text lacks. A browser, a host, an include or a theme may have it.
import {
  matchFragment,
  type Destination,
  type Match,
  type Targets,
} from '@tocsmith/formats/internal'
import { causes, type Site } from '../sites/site.js'
import type { TargetsOf } from './resolver.js'

interface LinkedPage {
  site: Site
  path: string
  targets: Targets
}

type Verdict =
  | { verdict: 'unchecked'; cause: string }
  | { verdict: 'live' | 'dead'; match?: Match; included?: string }

/** Fragments that a code host's page around a Markdown file offers: lines, and the README's box. */
const hostsOwn = /^(user-content-)?(L\d+(C\d+)?(-L?\d+(C\d+)?)?|readme|[\w-]+-ov-file)$/

/** What a page's script reads: a route such as `#/users` or `#!x`, or parameters. */
const scripted = /^[/!?]|^[\w.-]+=/

export async function judgeAbsent(
  link: Destination,
  page: LinkedPage,
  targetsOf: TargetsOf,
): Promise<Verdict> {
  const { site, path, targets } = page
  const { fragment, decoded } = link
  if (/^top$/i.test(decoded) || (targets.host && hostsOwn.test(decoded))) return { verdict: 'live' }
  if (scripted.test(fragment)) return { verdict: 'unchecked', cause: causes.script }

  let cause = await hiddenBy(page, decoded)
  // The loop also meets the files that it adds.
  const texts = new Map([[path, targets]])
  for (const [from, { includes = [] }] of texts) {
    for (const include of includes) {
      const included = site.includedFile?.(include, from)
      if (included && texts.has(included)) continue
      const more = included && (await targetsOf(included))
      const match = more && matchFragment(link, more)
      if (match) return { verdict: 'live', match, included }
      if (more) texts.set(included, more)
      cause ??= more
        ? await hiddenBy({ site, path: included, targets: more }, decoded)
        : causes.include
    }
  }
  const excuse = await site.excuse?.(decoded, path, targets.ids)
  if (excuse === 'live') return { verdict: 'live' }
  cause ??= excuse?.cause
  return cause ? { verdict: 'unchecked', cause } : { verdict: 'dead' }
}

/** What may give the page an anchor `id` that its text does not show. */
async function hiddenBy(
  { site, path, targets }: LinkedPage,
  id: string,
): Promise<string | undefined> {
  const { opaque, opaqueMark = '', components = [] } = targets
  if (opaque && id.includes(opaqueMark)) return opaque
  for (const [name, module] of components) {
    if (!(await site.addsNoAnchors?.(module, path))) return `the component <${name}>`
  }
  return undefined
}
