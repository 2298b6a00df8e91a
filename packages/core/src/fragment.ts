// How a browser and a code host read the fragment of a link.

/** `text` with its escapes resolved. A stray `%` stays, as it does in a browser. */
export function percentDecode(text: string): string {
  if (!text.includes('%')) return text
  return text.replace(/(?:%[\da-f]{2})+/gi, (run) =>
    new TextDecoder('utf-8', { ignoreBOM: true }).decode(
      Uint8Array.from(run.slice(1).split('%'), (byte) => parseInt(byte, 16)),
    ),
  )
}

/** GitHub and GitLab put a prefix before every ID, and take a fragment with it or without. */
export function withoutHostPrefix(fragment: string): string {
  return fragment.replace(/^user-content-/, '')
}
