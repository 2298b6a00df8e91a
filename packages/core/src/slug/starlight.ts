import { github } from './github.js'
import type { SlugStyle } from './style.js'

/** Astro's and Starlight's anchors: GitHub's, made after `--` has become a dash. */
export const starlight: SlugStyle = (text) => github(text)
