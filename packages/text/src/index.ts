// For the other packages. It may change in any release.
export { countWhile } from './bisect.js'
export { refuseConflict } from './conflict.js'
export { copy } from './copy.js'
export type { Document, Section } from './document.js'
export { endSections, firstLineOf, spanOfLines } from './extents.js'
export { Finder, matchAt } from './finder.js'
export type { Format, Language, LineReader, Reading, SourceHeading, Warning } from './format.js'
export { isHtmlPath, isXhtmlPath } from './html-path.js'
export { lineOfJsonError, parseJson } from './json.js'
export { lineEndAt, lineEndsIn, Lines, lineStartAt, startsLine } from './lines.js'
export { referencesOf, type Include, type Link, type References } from './references.js'
export { BLANK, isUniform, runEnd, runStart, trimmed } from './runs.js'
export { isSection, SectionTree, type Branch, type SectionNode } from './section-tree.js'
export { parentNames, type DialectName, type ParentName, type Settings } from './settings.js'
export { checkSource, withoutBom } from './source.js'
export { startsIn, type Span } from './span.js'
export { applySplices, inOrder, type Splice } from './splice.js'
export { findTemplateTags, hasTemplateTag, TemplateTags } from './template-tags.js'
export type { Definer, Ties, Use } from './ties.js'
export { uniqueBy } from './unique.js'
export {
  checkLevel,
  impossibleEdit,
  toExtent,
  type Extent,
  type Pair,
  type TitleOptions,
  type Writer,
} from './writer.js'
