import type { SidebarOptions } from '@tocsmith/core'
import { checkOptions, commonChecks, navChecks } from '@tocsmith/core/adapter'
import { sidebarChecks } from '@tocsmith/core/internal'
import { selectorChecks } from '@tocsmith/html-rules'
import { outlineDom, type AddIdsOptions } from './add-ids.js'
import { checkElement, followChecks } from './follow-toc.js'
import type { FollowOptions } from './follow.js'
import { followWithMargins } from './margins.js'
import { mount, type MountedToc } from './mount.js'

export interface MountOptions extends AddIdsOptions, SidebarOptions, FollowOptions {}

/** Give the page's headings IDs, and add to `target` a list of them that follows the reader. */
export function mountToc(target: Element, options?: MountOptions): MountedToc {
  checkElement(target, 'mountToc')
  const listChecks = { ...navChecks, ...sidebarChecks, ...followChecks }
  const settings = checkOptions(options, { ...commonChecks, ...selectorChecks, ...listChecks })
  return mount(target, settings, (page) => outlineDom(page, settings), followWithMargins)
}
