/** Whether a comment asks that its file be left alone. */
export function isSkip(comment: string): boolean {
  return comment.trim().toUpperCase() === 'DOCTOC SKIP'
}
