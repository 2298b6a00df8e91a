// What the command and the language server build on. It may change in any release.
export { auditDocument } from './audit/audit-document.js'
export { candidatesOf, destinationOf } from './audit/destination.js'
export type { FindTargets } from './audit/links.js'
export { createSuggester } from './audit/nearest.js'
export { isHtml, isPage } from './audit/pages.js'
export {
  sourceRules,
  type RuleSwitches,
  type SourceFinding,
  type SourceRule,
} from './audit/rules.js'
export { readTargets, toTargets } from './audit/targets.js'
export { readDocument } from './document.js'
export { planEdit, tryEdit } from './edit/edit-outline.js'
export { followLinks, type IdChanges, type IsEdited } from './edit/follow-links.js'
export { checkEdit } from './edit/options.js'
export type { MarkdownHeading } from './markdown/headings.js'
export { checkRules, toSettings, type OutlineOptions } from './options.js'
export { parseQuery } from './query/query.js'
export { findLanguage, languages, languagesOf } from './registry.js'
export { updateChecks, type Plan } from './update/options.js'
export { planUpdate } from './update/plan.js'
