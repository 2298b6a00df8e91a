// What formats and the command build on. It may change in any release.
export { findSections } from './algorithm.js'
export { listSections } from './list.js'
export type { Section } from './model.js'
export { sectioningChecks } from './options.js'
export { readText } from './text.js'
export { namespaces } from './vocabulary.js'
