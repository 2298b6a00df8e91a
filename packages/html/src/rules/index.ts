// What counts as an HTML heading, for any kind of tree. No parser is imported from here.
export { rankOf, readPage, type HtmlHeading, type HtmlPage, type ReadOptions } from './headings.js'
export { readLabel } from './label.js'
export { hasToken, isHidden, walk, type Tree } from './tree.js'
export { findPlaces, isContents, withoutReplaced, type Place } from './places.js'
export { selectorChecks, type SelectorOptions } from './options.js'
