// Signs of an ID in a page's text, for where a tool that is not known makes the page.
import { escaped } from './escaped.js'

/** At the end of a heading: `{#id}`, a comment in braces, Nextra's `[#id]` or docsify's `:id=id`. */
export function endsHeading(text: string, id: string): boolean {
  return RegExp(
    `^#.*(?:[{[]:? ?#|\\{/\\* ?#?|:id=)${escaped(id)}(?: ?\\*/)?[ }\\]\\\\]*$`,
    'm',
  ).test(text)
}

/** In quotes or brackets, as in `titleId="id"` or MyST's `(id)=`, perhaps without a prefix such as `r-`. */
export function isSpelledOut(text: string, id: string): boolean {
  const name = `(?:${escaped(id)}|${escaped(id.replace(/^\w{1,7}-(?=\w+[.-])/, ''))})`
  return RegExp(`=["']${name}["']|^\\(${name}\\)=|^\\w+\\[${name}\\]`, 'm').test(text)
}
