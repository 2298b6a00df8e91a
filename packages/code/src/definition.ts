import type { Span } from '@tocsmith/text'

export type Kind =
  'function' | 'class' | 'namespace' | 'interface' | 'object' | 'property' | 'heading' | 'element'

/** Something to list. Its span alone decides what it is nested in. */
export interface Definition extends Span {
  kind: Kind
  text: string
  /** The offset of the name. */
  at: number
  detail?: string
  /** Listed only if something that is listed stands inside it. */
  holder?: boolean
}

/** What a reader finds, each list in any order. */
export interface Findings {
  definitions: Definition[]
  comments: Span[]
  /** Decorators, attributes and the like, which belong to the definition after them. */
  decorators?: Span[]
  /** The first place where the text is invalid, for a reader that can tell. */
  fault?: Fault
}

export interface Fault {
  message: string
  at: number
}

/** `text` has LF line ends. */
export type Reader = (text: string) => Findings | Promise<Findings>

export const byStart = (a: Span, b: Span): number => a.start - b.start || b.end - a.end
