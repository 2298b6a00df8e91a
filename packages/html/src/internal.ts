// What the other packages build on. Users do not import this, and it may change in any release.
export { addIdsChecks } from './add-ids.js'
export { parseHtml } from './parse/index.js'
export { HtmlNode, htmlTree } from './parse/node.js'
export { readHtml, selectAll, type HtmlSource, type ReadHtmlOptions } from './read.js'
export { idSplices } from './write-ids.js'
export { claimPlaces, listSplices } from './write-list.js'
