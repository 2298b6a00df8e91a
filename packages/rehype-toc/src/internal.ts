// For the adapters that build on this one. It may change in any release.
export { addHostedToc } from './add-toc.js'
export { checks, normalize } from './options.js'
