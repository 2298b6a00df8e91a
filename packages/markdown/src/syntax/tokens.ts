import { rankOf } from '@tocsmith/html-rules'
import type { Span } from '@tocsmith/text'
import { decode, type Entities } from './entities.js'

/**
 * A piece of text or markup. Markdown's own markup becomes the tags that it is rendered as, so
 * whatever reads tokens treats it and raw HTML alike. Offsets count from the start of the text read.
 */
export type Token = Text | Code | Tag | Comment | FootnoteMark | Foreign | WikiLink | Anchor

export interface Text {
  kind: 'text'
  value: string
}

export interface Code {
  kind: 'code'
  value: string
}

/** A formula with its dollars, a template tag with its braces, or the code of an MDX expression. */
export interface Foreign {
  kind: 'math' | 'template' | 'expression'
  value: string
}

/** The inside of `[[Page#Title]]`. Only `linkTokens` gives these. */
export interface WikiLink extends Span {
  kind: 'wiki'
}

/** The ID of an attribute list such as `{#id}`. Only `linkTokens` gives these. */
export interface Anchor {
  kind: 'anchor'
  id: string
}

export interface Tag extends Span {
  /** `void` is a whole element, such as `<br>` or `<Badge />`. */
  kind: 'open' | 'close' | 'void'
  name: string
  attributes?: Map<string, Attribute>
}

/** The offsets are the value's. They are equal when it is written elsewhere, as in a definition. */
export interface Attribute extends Span {
  /** As written, since most are never asked for; see `attributeOf`. */
  value: string
  /** It is Markdown's, so a backslash in it escapes. */
  escapes?: boolean
  /** It has no character references to resolve. */
  decoded?: boolean
  /** The `labelKey` of the definition that has the value. */
  key?: string
}

/** An HTML comment or an MDX one. */
export interface Comment extends Span {
  kind: 'comment'
  value: string
  /** It is MDX's, in braces. */
  isExpression?: boolean
}

export interface FootnoteMark {
  kind: 'footnote'
  key: string
}

export function isTag(token: Token): token is Tag {
  return 'name' in token
}

export function isHeadingTag(token: Token): token is Tag {
  return isTag(token) && rankOf(token.name) > 0
}

export function attributeOf(tag: Tag, name: string, entities: Entities): string | undefined {
  const attribute = tag.attributes?.get(name)
  if (!attribute || attribute.decoded) return attribute?.value
  return decode(attribute.value, entities, attribute.escapes)
}
