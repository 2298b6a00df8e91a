// What loads the parsers. It may change in any release.
export { loadYamlTies, readCodeFile } from './outline/read-code.js'
