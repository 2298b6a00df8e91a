/** Which end of a table of contents a comment marks: ours and markdown-toc's, or doctoc's. */
export function markerOf(comment: string): 'start' | 'stop' | undefined {
  const text = comment.trim()
  if (/^(toc$|START doctoc\b)/i.test(text)) return 'start'
  return /^(toc ?stop$|\/toc$|END doctoc\b)/i.test(text) ? 'stop' : undefined
}
