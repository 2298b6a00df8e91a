// For the other packages. It may change in any release.
export { markupLanguages } from './languages.js'
export { ruleLanguages, toLanguage } from './rule-languages.js'
export type { LineRule, RuleSet, StateRule, States } from './rules/rule-set.js'
