import { createElement, type ReactElement, type ReactNode } from 'react'
import { headingMap, type HeadingBlock } from './heading-map.js'

interface HeadingProps {
  value: HeadingBlock
  children?: ReactNode
}

/**
 * `components.block` for @portabletext/react: headings with the IDs from `portableTextToc`. They
 * use no hook and no context, so they work in a Server Component.
 */
export const headingComponents = headingMap(
  (tag) =>
    function Heading({ value, children }: HeadingProps): ReactElement {
      return createElement(tag, { id: value.id }, children)
    },
)
