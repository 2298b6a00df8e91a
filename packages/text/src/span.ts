/** A part of a text, as offsets in UTF-16 code units. `end` is the first that is outside. */
export interface Span {
  start: number
  end: number
}
