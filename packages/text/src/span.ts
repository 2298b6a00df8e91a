/** A part of a text, as offsets in UTF-16 code units. `end` is the first that is outside. */
export interface Span {
  start: number
  end: number
}

/** Whether `inner` starts inside `outer`. */
export function startsIn(outer: Span, inner: Pick<Span, 'start'>): boolean {
  return inner.start >= outer.start && inner.start < outer.end
}
