import { JSDOM } from 'jsdom'

/** A jsdom document. No global is set, so any use of one in the source fails the test. */
export const parse = (html, options) => new JSDOM(html, options).window.document

/** `label#id`, siblings joined by ` | `, children in `[ ]`. */
export const show = (outline) =>
  outline
    .map(
      ({ text, id, children }) => `${text}#${id}${children.length ? ` [${show(children)}]` : ''}`,
    )
    .join(' | ')
