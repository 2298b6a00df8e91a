import { toHref } from '@tocsmith/core/adapter'

/** An ID that can stand in a URL and in an attribute as it is. */
const urlReady = /^(?:[\w.!~*'()-]|%[\dA-F]{2})*$/

/**
 * A browser looks for a fragment as it stands before it decodes it. So a link to an ID of
 * markdown-it-anchor needs no more encoding, and keeps the address that readers have saved.
 */
export function hrefOf(id: string): string {
  return urlReady.test(id) ? `#${id}` : toHref(id)
}
