import { github } from './github.js'
import type { SlugStyle } from './style.js'

/** By ASCII code: the code that GitHub puts in its place, or 0 if it drops the character. */
const ascii = /* @__PURE__ */ Uint8Array.from({ length: 128 }, (_, code) => {
  const character = String.fromCharCode(code)
  return code === 0x20 ? 0x2d : /[\w-]/.test(character) ? character.toLowerCase().charCodeAt(0) : 0
})

/** Keeps the arguments of `fromCharCode` within what the stack holds. */
const MAX_LENGTH = 1000

/** `github` with a shortcut for ASCII, for where speed counts for more than a bundle's size. */
export const fastGithub: SlugStyle = (text) => {
  if (text.length > MAX_LENGTH) return github(text)
  const codes: number[] = []
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index)
    if (code > 0x7f) return github(text)
    if (ascii[code]) codes.push(ascii[code])
  }
  return String.fromCharCode.apply(null, codes)
}
