export { anchorSplice } from './empty-anchor.js'
export { hasIdSyntax, pinIds, writeIds } from './pin.js'
