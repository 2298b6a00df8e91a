import getSlug from 'speakingurl'
import { github } from './github.js'
import type { SlugStyle } from './style.js'

/**
 * Transliterated ASCII, as Sanity's slug field makes it: `Größe` gives `groesse`. Scripts that
 * speakingurl has no table for (Chinese, Japanese, Korean, Hebrew, Hindi) get GitHub's slug.
 */
export const speakingurl: SlugStyle = (text) => getSlug(text) || github(text)
