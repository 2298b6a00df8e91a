import { collapseSpace } from './label.js'
import type { Entry, Inline } from './model.js'

type Label = Pick<Entry, 'text' | 'content'>

/** `label`, with each of `formulas`, which its text holds in that order, as a `math` piece. */
export function withFormulas(label: Label, formulas: readonly string[]): Label {
  if (formulas.length === 0) return label
  let count = 0

  function split(piece: Inline): Inline[] {
    if (typeof piece !== 'string') {
      return [piece.tag === 'code' ? piece : { ...piece, children: piece.children.flatMap(split) }]
    }
    const pieces: Inline[] = []
    let from = 0
    for (; count < formulas.length; count++) {
      const formula = collapseSpace(formulas[count]!)
      const at = piece.indexOf(formula, from)
      if (at < 0) break
      pieces.push(piece.slice(from, at), { tag: 'math', children: [formula] })
      from = at + formula.length
    }
    return [...pieces, piece.slice(from)].filter(Boolean)
  }

  const content = (label.content ?? [label.text]).flatMap(split)
  return count > 0 ? { text: label.text, content } : label
}
