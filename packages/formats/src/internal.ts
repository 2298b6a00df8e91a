// What the command and the language server build on. It may change in any release.
export { auditDocument } from './audit/audit-document.js'
export type { FindTargets } from './audit/links.js'
export {
  sourceRules,
  type RuleSwitches,
  type SourceFinding,
  type SourceRule,
} from './audit/rules.js'
export { readDocument } from './document.js'
export { planEdit, tryEdit } from './edit/edit-outline.js'
export { checkEdit } from './edit/options.js'
export { candidatesOf, destinationOf } from './links/destination.js'
export { followLinks, type IdChanges, type IsEdited } from './links/follow-links.js'
export { readTargets, toTargets } from './links/targets.js'
export { createSuggester } from './nearest.js'
export { checkRules, toSettings, type OutlineOptions } from './options.js'
export { isHtml, isPage } from './pages.js'
export { parseQuery } from './query/query.js'
export { findLanguage, languages, languagesOf } from './registry.js'
export { updateChecks, type Plan } from './update/options.js'
export { planUpdate } from './update/plan.js'
