// The small entry, for pages whose headings have IDs. It has no slug code, and as with React's
// own checks, a production bundle leaves out those of the options.
import type { SidebarOptions } from '@tocsmith/core'
import { checkOptions, commonChecks, navChecks } from '@tocsmith/core/adapter'
import { sidebarChecks } from '@tocsmith/core/internal'
import { selectorChecks } from '@tocsmith/html-rules'
import { checkElement, followChecks } from './follow-toc.js'
import { follow, type FollowOptions } from './follow.js'
import { mount, type MountedToc } from './mount.js'
import { readLite, type LiteReadOptions } from './read-lite.js'

export type { FollowOptions, MountedToc }

export interface MountOptions extends LiteReadOptions, SidebarOptions, FollowOptions {}

/** Add to `target` a list of the headings that have IDs, which follows the reader. */
export function mountToc(target: Element, options: MountOptions = {}): MountedToc {
  if (process.env.NODE_ENV !== 'production') {
    const { minDepth, maxDepth } = commonChecks
    const listChecks = { ...navChecks, ...sidebarChecks, ...followChecks }
    checkElement(target, 'mountToc')
    checkOptions(options, { minDepth, maxDepth, ...selectorChecks, ...listChecks })
  }
  return mount(target, options, (page) => readLite(page, options), follow)
}

/** Make a list that is already in the page follow the reader. Returns the function that stops it. */
export function followToc(nav: Element, options: FollowOptions = {}): () => void {
  if (process.env.NODE_ENV !== 'production') {
    checkElement(nav, 'followToc')
    checkOptions(options, followChecks)
  }
  return follow(nav, options)
}
