// What the other packages build on. Users do not import this, and it may change in any release.
export { fatesOf, type Fate } from './anchors/fates.js'
export type { Passage } from './anchors/section.js'
export { auditRules } from './audit.js'
export { checkOutline } from './check-outline.js'
export { aGroup, isObject, pickValues, stringFrom, strings } from './check.js'
export { isSkip, readAttributes, readCommentId } from './conventions.js'
export { messageOf } from './error.js'
export { withFormulas } from './formulas.js'
export { percentDecode, withoutHostPrefix } from './fragment.js'
export { groupBy } from './group-by.js'
export { assignHostedIds } from './hosted-ids.js'
export { collapseSpace, plainText } from './label.js'
export {
  isAllLinks,
  isContentsList,
  lettersOf,
  likenessTo,
  type Item,
  type Likeness,
  type ListContext,
  type ListedHeading,
  type OldItem,
} from './list/items.js'
export { offeredBy, reviseList } from './list/revise.js'
export { scopesOf, unlistTitles } from './list/scope.js'
export { hasMarkerOptions, optionsInMarker, type MarkerOptions } from './marker-options.js'
export { codeDepthAfter, isHostTag, markedLists, type MarkedList } from './markers.js'
export { checkOutlineDepth, closeSections, link, MAX_OUTLINE_DEPTH, topLevel } from './nest.js'
export { straighten } from './quotes.js'
export { escapeMarkdown } from './render/markdown-inline.js'
export { markdownChecks } from './render/markdown.js'
export { inlineTag, sidebarChecks } from './render/nav.js'
export { select, toExpression } from './select.js'
export { aSlugOrName, resolveSlug, slugStyles, type SlugName } from './slug-names.js'
export { hostOf, slugTexts, typeset, type Host, type SlugText } from './slug-text.js'
export { readTitleBraces, titleBraces, type Braces } from './title-braces.js'
export { toFullOutline, toShallowOutline } from './to-outline.js'
