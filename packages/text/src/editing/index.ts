// What the writers of several languages share. It loads with the first edit.
export { commentMarks } from './comment-marks.js'
export { markdownMarks, markdownMarkup, withoutCodeSpans } from './markdown.js'
export { marksOf, pairUp, type Mark } from './marks.js'
export { writeTitle, type Spelling } from './reword.js'
export { templateMarks } from './template-marks.js'
export {
  elementMarkup,
  splitTitle,
  templateMarkup,
  type MarkupRule,
  type TitlePart,
} from './title-parts.js'
