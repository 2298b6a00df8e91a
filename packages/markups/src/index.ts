// For the other packages. It may change in any release.
export { ruleLanguages, toLanguage } from './rules/languages.js'
export type { LineRule, RuleSet, StateRule, States } from './rules/rule-set.js'
