// What react-toc builds on. Users do not import this, and it may change in any release.
export { revealCurrent } from './layout.js'
export { idsOf, spy, type Headings } from './spy.js'
export { checkHeadings, spyChecks } from './watch.js'
