import { keepOnly } from './keep-only.js'
import type { SlugStyle } from './style.js'

/** The anchors of GitLab 17 and later, which comrak makes. They are GitHub's, but keep `²` and `½`. */
export const gitlab: SlugStyle = (text) =>
  keepOnly(text.toLowerCase(), '\\p{L}\\p{M}\\p{N}\\p{Pc} -').replaceAll(' ', '-')
