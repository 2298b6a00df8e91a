// For the other packages. It may change in any release.
export { checkRuleSets } from './check.js'
export type { RuleHeading } from './engine.js'
