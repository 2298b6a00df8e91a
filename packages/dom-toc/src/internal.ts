// What react-toc builds on. Users do not import this, and it may change in any release.
export { pathOf, TOP } from './address.js'
export { closeWhenDone } from './details.js'
export { followChecks } from './follow-toc.js'
export { revealCurrent } from './layout.js'
export { idsOf, spy, type Headings, type Position } from './spy.js'
export { checkHeadings, spyChecks } from './watch.js'
