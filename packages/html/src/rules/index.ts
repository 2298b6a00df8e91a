// What counts as an HTML heading, for any kind of tree. No parser is imported from here.
export { readPage, type HtmlHeading, type HtmlPage } from './headings.js'
export { readLabel } from './label.js'
export { selectorChecks, type SelectorOptions } from './options.js'
export { findPlaces, isContents, withoutReplaced, type Place } from './places.js'
export { walk, type Tree } from './tree.js'
