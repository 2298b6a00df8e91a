// How authors mark up a document for its table of contents. Every adapter reads them the same way.
import type { Entry } from './model.js'

/** Whether a comment leaves a heading out. */
export function isOmitComment(comment: string): boolean {
  return /^omit (in|from) toc$/i.test(comment.trim())
}

/** Whether a heading is the place for the list. An emoji may come before the words, and a colon after them. */
export function isContentsHeading({ text, content }: Pick<Entry, 'text' | 'content'>): boolean {
  const [, before, after] =
    /^([^a-z]*)(?:table[ -]of[ -]contents?|contents|toc)([^a-z]*)$/i.exec(text) ?? []
  if (before === undefined || /[\w.()-]|\p{L}/u.test(before + after)) return false
  // In code, `toc` is the name of something that the section documents.
  return !content?.some((piece) => typeof piece !== 'string' && piece.tag === 'code')
}

/** One of `#id`, `.class`, `key=value` and Pandoc's `-`, with the spaces after it. */
const attribute =
  /(?:#([^\s{}]+)|\.[^\s{}]+|([\w:-]+)=(?:"([^"]*)"|'([^']*)'|([^\s{}]*))|-)(?:\s+|$)/gy

/** Read what stands in the braces of `{#id .class}`, `{: #id}` or `{ id=x }`, if it is a list of attributes. */
export function readAttributes(inside: string): { id?: string } | undefined {
  const list = inside.replace(/^:/, '').trim()
  let id: string | undefined
  let length = 0
  for (const [whole, name, key, ...values] of list.matchAll(attribute)) {
    id = (key === 'id' ? values.join('') : name) || id
    length += whole.length
  }
  return list && length === list.length ? { id } : undefined
}

/** The ID that a comment names: ` #id `, or, where it `mayBeBare`, one word with no space around. */
export function readCommentId(comment: string, mayBeBare: boolean): string | undefined {
  const id = /^#(\S+)$/.exec(comment.trim())?.[1]
  return id ?? (mayBeBare && /^[^\s#*]+$/.test(comment) ? comment : undefined)
}

/** Whether a comment asks that its file be left alone. */
export function isSkip(comment: string): boolean {
  return comment.trim().toUpperCase() === 'DOCTOC SKIP'
}
