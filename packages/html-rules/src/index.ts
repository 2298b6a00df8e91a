// For the other packages. It may change in any release.
export { assetAttributes } from './assets.js'
export {
  contentElements,
  MAX_LEVEL,
  readPage,
  type HtmlHeading,
  type HtmlPage,
} from './headings.js'
export { readLabel } from './label.js'
export { selectorChecks, type SelectorOptions } from './options.js'
export {
  aPermalinks,
  buildPermalink,
  permalinkPosition,
  withPermalinkDefaults,
  type PermalinkOptions,
} from './permalinks.js'
export { findPlaces, isContents, withoutReplaced, type Place } from './places.js'
export { srcsetUrls } from './srcset.js'
export { hasToken, isEmpty, isHidden, rankOf, walk, type Tree } from './tree.js'
