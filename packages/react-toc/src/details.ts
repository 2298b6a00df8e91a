import type { DetailsHTMLAttributes } from 'react'

/** Close the `<details>` when it has done its job. The browser holds the state, and opens it. */
export const detailsProps: DetailsHTMLAttributes<HTMLDetailsElement> = {
  // The reader may have opened it before hydration.
  suppressHydrationWarning: true,
  onClick({ target, currentTarget }) {
    if ((target as Element).closest('a')) currentTarget.open = false
  },
  onKeyDown({ key, currentTarget }) {
    if (key !== 'Escape') return
    currentTarget.open = false
    currentTarget.querySelector('summary')!.focus()
  },
  // The open list would cover what has the focus. Safari gives a clicked link no focus, so
  // losing it to nothing is not leaving.
  onBlur({ relatedTarget, currentTarget }) {
    if (relatedTarget && !currentTarget.contains(relatedTarget)) currentTarget.open = false
  },
}
