// For the Astro integration. It may change in any release.
export { editTree } from './edit-tree.js'
export { pathOf, pluginOf } from './satteri.js'
