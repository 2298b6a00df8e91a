import { slug } from 'github-slugger'
import type { SlugStyle } from './style.js'

/** GitHub's anchors: `1. Größe - a_b v2.0` gives `1-größe---a_b-v20`. */
export const github: SlugStyle = (text) => slug(text)
