/** Static hosts serve `/a`, `/a/`, `/a.html` and `/a/index.html` alike. */
export function keyOf(address: string): string {
  return address
    .normalize()
    .replace(/(?:\/index)?\.html$|\/index$/, '')
    .replace(/\/+$/, '')
}
