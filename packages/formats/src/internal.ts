// What the command and the language server build on. It may change in any release.
export { percentDecode } from '@tocsmith/core/internal'
export { anchorSplice } from './anchors/empty-anchor.js'
export { hasIdSyntax, pinIds, writeIds } from './anchors/pin.js'
export { readDocument } from './document.js'
export { compose } from './edit/compose.js'
export { planEdit, tryEdit } from './edit/edit-outline.js'
export type { LinkChanges } from './edit/finish-move.js'
export type { MoveEnd, SectionMove } from './edit/move-between.js'
export { checkEdit, isOperation } from './edit/options.js'
export { planMove, planMoveUpkeep } from './edit/plan-move.js'
export { proseOf } from './edit/prose.js'
export {
  candidatesOf,
  hasPlaceholder,
  isAbsolute,
  splitUrl,
  type Destination,
  type Referrer,
} from './links/destination.js'
export {
  followLinks,
  fragmentSplice,
  isOwnLink,
  mayLinkTo,
  quotableHref,
  type IdChanges,
  type IsEdited,
} from './links/follow-links.js'
export {
  isLinkTarget,
  matchFragment,
  readTargets,
  referencesOrNone,
  referrerOf,
  toTargets,
  type Match,
  type Targets,
} from './links/targets.js'
export { createSuggester } from './nearest.js'
export {
  checkRules,
  outlineChecks,
  toSettings,
  type OutlineOptions,
  type OutlineSettings,
} from './options.js'
export { hasLinks, isAnyPage, isHtml, isPage, isPagePath } from './pages.js'
export { findSection } from './query/address.js'
export { parseQuery } from './query/query.js'
export { sectionIn, writtenTitle } from './query/read-section.js'
export { searchIn } from './query/search-sections.js'
export { findLanguage, isCode, languages, languagesOf } from './registry.js'
export { sortKey } from './sort-key.js'
export {
  updateChecks,
  type FileEntry,
  type ListFiles,
  type Plan,
  type UpdateContext,
} from './update-options.js'
export { planUpdate } from './update/plan.js'
