import type { Lines } from '@tocsmith/text'

export const anchorsOnly = /^(?:\s*<(a|span|div)\s[^<>]*(?:\/>|>\s*<\/\1>))+\s*$/i

/** Lines that say something about the heading below them. */
const labels = [
  anchorsOnly,
  // MyST's `(label)=`, and MkDocs' `[](){ #id }`.
  /^\([^()]+\)=$/,
  /^(?:\s*\[\](?:\(\))?\{[^{}]+\})+$/,
  // Comments that switch a tool off for one line or block.
  /^(?:<!--|\{\/\*)\s*(?:prettier-ignore|[\w-]+-disable-next-line\b[^<>]*?)\s*(?:-->|\*\/\})$/,
]

/** kramdown's `{: .class}` and MyST's `{#id}`, which go with the block that they touch. */
const attributes = /^\{(?::(?!:)|[#.])[^{}]*\}$/

/** A sentence, which unlike `<!-- more -->` or `<!-- tocstop -->` is not for a tool to read. */
const remark = /^<!--(?!.*\b(?:start|end)\b)(?: +\S+){4,} +-->$/i

/** The first of the labels just above `line`, or else that line. `isProse` rules out code. */
export function firstLabelLine(
  lines: Lines,
  line: number,
  isProse: (line: number) => boolean,
): number {
  let first = line
  for (let above = line - 1; above > 0; above--) {
    const text = lines.text(above).trim()
    if (!text) continue
    const startsBlock = above === 1 || !lines.text(above - 1).trim()
    const isLabel = attributes.test(text)
      ? startsBlock && above === first - 1
      : labels.some((label) => label.test(text))
    const explainsLabel = first < line && remark.test(text)
    if (!(isLabel || explainsLabel) || !isProse(above)) break
    first = above
  }
  return first
}
