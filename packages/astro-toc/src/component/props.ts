import type { CommonOptions, Entry, SidebarOptions } from '@tocsmith/core'
import { aString, commonChecks, navChecks, type Checks } from '@tocsmith/core/adapter'
import { sidebarChecks } from '@tocsmith/core/internal'
import type { FollowOptions } from '@tocsmith/dom-toc'
import { followChecks } from '@tocsmith/dom-toc/internal'

export interface TableOfContentsProps
  extends
    SidebarOptions,
    Pick<CommonOptions, 'minDepth' | 'maxDepth' | 'skip' | 'numbered'>,
    Pick<FollowOptions, 'collapseDepth' | 'inView' | 'offset' | 'updateHash'> {
  /** The `toc` of the front matter, or of any adapter. `false` shows nothing. */
  outline?: readonly Entry[] | false
  /** Astro's own `headings`, in place of `outline`. Their labels are plain text. */
  headings?: readonly { depth: number; slug: string; text: string }[]
  /** Added to the class of the `<nav>`, where `classNames.nav` replaces it. */
  class?: string
  id?: string
  style?: string
}

/** The props that go to the `<nav>` as they are. Astro's scoped styles come as a `data-` one. */
export const navAttribute = /^(id|style|role|dir|lang|(aria|data)-[\w-]+)$/

const { minDepth, maxDepth, skip, numbered } = commonChecks
const { collapseDepth, inView, offset, updateHash } = followChecks

export const propChecks: Checks<Omit<TableOfContentsProps, 'id' | 'style'>> = {
  outline: ['an array of entries, or false', (value) => value === false || Array.isArray(value)],
  headings: ['the array that Astro gives', Array.isArray],
  class: aString,
  ...navChecks,
  ...sidebarChecks,
  ...{ minDepth, maxDepth, skip, numbered },
  ...{ collapseDepth, inView, offset, updateHash },
}
