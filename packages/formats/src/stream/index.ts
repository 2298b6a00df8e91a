// For the command. It is apart from internal.ts so that a run on Markdown loads none of it.
export { checkRuleSets } from '../rules/check.js'
export { readItems } from '../skyliner/items.js'
export { nestItems } from '../skyliner/tree.js'
export type { Doubt } from './decoder.js'
export { readEntries } from './entries.js'
export { unstreamable } from './outline-stream.js'
export type { Part } from './source.js'
