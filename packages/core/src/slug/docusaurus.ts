import { github } from './github.js'
import type { SlugStyle } from './style.js'

/** Docusaurus' anchors: GitHub's, unless the heading ends in `{#id}`. */
export const docusaurus: SlugStyle = /* @__PURE__ */ Object.assign((text: string) => github(text), {
  headingIds: true,
})
