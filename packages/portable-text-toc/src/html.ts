import { escapeHtml } from '@tocsmith/core/adapter'
import { headingMap, type HeadingBlock } from './heading-map.js'

interface HeadingProps {
  value: HeadingBlock
  /** HTML, which the renderer has already escaped. */
  children?: string
}

/** `components.block` for @portabletext/to-html: headings with the IDs from `portableTextToc`. */
export const headingComponents = headingMap(
  (tag) =>
    ({ value: { id }, children = '' }: HeadingProps): string =>
      `<${tag}${id ? ` id="${escapeHtml(String(id))}"` : ''}>${children}</${tag}>`,
)
