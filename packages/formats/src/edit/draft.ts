import type { Section, Splice } from '@tocsmith/text'

/** A heading that the edited text must have. */
export interface Intended extends Pick<Section, 'level' | 'text' | 'contained'> {
  /** The heading that it was. A new one and a copy have none. */
  origin?: Section
  /** It may have markup that adds to `text` or takes from it. Its writer has read it back. */
  hasMarkup?: boolean
}

/** An edit whose result has not been read yet. */
export interface Draft {
  splices: Splice[]
  /** Every heading of the result, in order. */
  headings: Intended[]
  /** The heading at which an editor's cursor belongs afterwards. */
  focus?: Intended
  /** The splice that brings in text from elsewhere, whose links are not about the old IDs. */
  pasted?: Splice
  warnings?: string[]
}

/** `headings` as they are, `shift` levels down. */
export function kept(headings: readonly Section[], shift = 0): Intended[] {
  return headings.map((origin) => {
    const { level, text, contained } = origin
    return { level: contained ? level : level + shift, text, contained, origin }
  })
}
