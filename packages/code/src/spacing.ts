/** The offset before the spaces and tabs that end at `offset`. */
export function skipSpacesBack(text: string, offset: number): number {
  while (text[offset - 1] === ' ' || text[offset - 1] === '\t') offset--
  return offset
}

/** The offset before the white space, line ends included, that ends at `offset`. */
export function trimEnd(text: string, offset: number): number {
  while (text.charCodeAt(offset - 1) <= 32) offset--
  return offset
}

/** The offset after the white space, line ends included, that starts at `offset`. */
export function trimStart(text: string, offset: number): number {
  while (text.charCodeAt(offset) <= 32) offset++
  return offset
}

/** The offset of the line end at or after `offset`, or the end of the text. */
export function lineEnd(text: string, offset: number): number {
  const end = text.indexOf('\n', offset)
  return end < 0 ? text.length : end
}
