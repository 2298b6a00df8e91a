/** The attributes from which an HTML element loads something. */
export const assetAttributes: ReadonlyMap<string, string[]> = /* @__PURE__ */ new Map([
  ['img', ['src', 'srcset']],
  ['source', ['src', 'srcset']],
  ['video', ['src', 'poster']],
  ['object', ['data']],
  ['audio', ['src']],
  ['embed', ['src']],
  ['frame', ['src']],
  ['iframe', ['src']],
  ['script', ['src']],
  ['track', ['src']],
])
