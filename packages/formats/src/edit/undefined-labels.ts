import { uniqueBy, type Document } from '@tocsmith/text'
import { readLike } from '../document.js'
import { markdownTies, scanOf } from './markdown-ties.js'

/** A warning for each footnote and reference link of `text` that neither it nor `host` defines. */
export async function undefinedLabels(text: string, host: Document): Promise<string[]> {
  const scan = scanOf(host)
  if (!scan || !text.includes('[')) return []
  const pasted = await readLike(host, text)
  const own = markdownTies(scanOf(pasted)!)
  const defined = new Set([...own.definers, ...markdownTies(scan).definers].map(({ key }) => key))
  // `[text]` alone is as likely to be plain text, and so is `table[0][1]`.
  const texts = own.uses.filter(({ start }) => !/[\w\]]/.test(text[start - 1] ?? ''))
  const lacking = own.uses.filter(
    ({ key, label, start, end }) =>
      !defined.has(key) &&
      (label.startsWith('^') ||
        text.startsWith('[]', end) ||
        texts.some((each) => each.end === start)),
  )
  return uniqueBy(lacking, ({ key }) => key).map(
    ({ label }) => `[${label}] has no definition in this file; "move" would bring it along`,
  )
}
