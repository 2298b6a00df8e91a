// What loads the parsers. It may change in any release.
export { readCode } from './outline/read-code.js'
