/** The same text, holding on to no longer string. Slicing a joined string flattens it anew. */
export function copy(text: string): string {
  // V8 makes no slices shorter than this.
  return text.length < 13 ? text : ` ${text}`.slice(1)
}
