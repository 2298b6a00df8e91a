// build.js bundles the library into this file, so that users do not install it.
export { compile } from 'css-select'
