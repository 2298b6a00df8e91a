import { matchAt } from '@tocsmith/text'

const bracketed =
  // eslint-disable-next-line no-control-regex -- CommonMark bars these from a URL
  /<(?:[a-z][a-z\d+.-]{1,31}:[^\x01- <>\x7f]*|[\w.!#$%&'*+/=?^`{|}~-]+@[a-z\d](?:[a-z\d.-]*[a-z\d])?)>/iy

/** The offset after the `<https://…>` or `<name@host>` at `start`. */
export function autolinkEnd(text: string, start: number): number | undefined {
  const match = matchAt(bracketed, text, start)
  return match ? start + match[0].length : undefined
}

const literalStart = /(?<![a-z])https?:\/\/(?![\s._-])|(?<![^\t\n\r (*_[\]~])(?=www\.[^])/iy

/** DNS allows no more, and without a bound a row of near misses would be read over and over. */
const host = /[^\s!-,/:-@[-^`{-~\p{Cc}]{1,253}/uy

/** The offset after the bare `https://…` or `www.…` at `start`, which GFM makes a link. */
export function literalEnd(text: string, start: number): number | undefined {
  const scheme = matchAt(literalStart, text, start)?.[0]
  if (scheme === undefined) return undefined
  const hostStart = start + scheme.length
  const name = matchAt(host, text, hostStart)?.[0]
  if (!name) return undefined
  // GFM allows no underscore in the last two parts of the name, but for those that trail it.
  const trails = isTrail(text, hostStart + name.length) === true
  const parts = (trails ? name.replace(/[._]+$/, '') : name).split('.')
  if (parts.slice(-2).some((part) => part.includes('_'))) return undefined

  let unclosed = 0
  // No trail starts before this offset.
  let checked = 0
  for (let at = hostStart; ; at++) {
    if (text[at] === '(') unclosed++
    else if (text[at] === ')' && unclosed > 0) unclosed--
    else if (at >= checked) {
      const trail = isTrail(text, at)
      if (trail === true) return at
      checked = trail
    }
  }
}

/** Whether only the punctuation that ends a sentence follows; if not, how far that held. */
function isTrail(text: string, at: number): true | number {
  for (let match; !matchAt(/[\s<]|\][([]|$/y, text, at); at += match[0].length) {
    match = matchAt(/[!"')*,.:;?_~\]]|&[a-z]+;/iy, text, at)
    if (!match) return at
  }
  return true
}
