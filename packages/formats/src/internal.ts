// What the command and the language server build on. It may change in any release.
export * from './audit/index.js'
export * from './document.js'
export type * from './format.js'
export * from './lines.js'
export * from './options.js'
export * from './registry.js'
export * from './update/options.js'
export { planUpdate, updatableLanguages } from './update/plan.js'
