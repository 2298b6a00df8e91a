// For the adapters of Markdown, whose parsers leave raw HTML as text.
export {
  htmlTokens,
  idsOfTag,
  insideHeading,
  isBlank,
  isHeadingTag,
  isOmit,
} from './html-tokens.js'
export type { OpenTag, Token } from './html-tokens.js'
export { labelOf } from './token-label.js'
