// For the command. It is apart from internal.ts so that a run on Markdown loads none of it.
export { readItems } from './skyliner/items.js'
export { nestItems } from './skyliner/tree.js'
export type { Doubt } from './stream/decoder.js'
export { readEntries } from './stream/entries.js'
export { unstreamable } from './stream/outline-stream.js'
export type { Part } from './stream/source.js'
