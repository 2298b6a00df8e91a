import { outlineCode } from '@tocsmith/code'
import { readCode } from '../src/outline/read-code.js'

const draw = (entries) =>
  entries
    .map(({ text, children }) => text + (children[0] ? ` [${draw(children)}]` : ''))
    .join(' | ')

/** The outline in one line: siblings joined by ` | `, children in `[ ]`. */
export const sketch = async (lang, source) => draw(await outlineCode(source, { lang }))

/** Each entry as `text startLine-endLine`. */
export const ranges = async (lang, source) =>
  (await readCode(source, lang)).map((each) => `${each.text} ${each.startLine}-${each.endLine}`)
