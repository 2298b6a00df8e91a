/** How many columns `prefix` takes. */
export function widthOf(prefix: string, tabSize = 4): number {
  let column = 0
  for (const sign of prefix) column += sign === '\t' ? tabSize - (column % tabSize) : 1
  return column
}
