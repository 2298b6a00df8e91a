// The `<details>` form closes when it has done its job. The browser holds the state, and opens it.

/** What a DOM event and React's have in common. */
interface DetailsEvent {
  type: string
  currentTarget: EventTarget | null
  target: EventTarget | null
  relatedTarget?: EventTarget | null
  key?: string
}

/** Listens on the `<details>` for a click, a key, and the loss of the focus. */
export function closeWhenDone(event: DetailsEvent): void {
  const details = event.currentTarget as HTMLDetailsElement
  const isEscape = event.key === 'Escape'
  const isChoice = event.type === 'click' && (event.target as Element).closest('a')
  // The open list would cover what has the focus. Safari gives a clicked link no focus, so
  // losing it to nothing is not leaving.
  const isLeaving = event.relatedTarget && !details.contains(event.relatedTarget as Node)
  if (isEscape || isChoice || isLeaving) details.open = false
  if (isEscape) details.querySelector('summary')!.focus({ preventScroll: true })
}
