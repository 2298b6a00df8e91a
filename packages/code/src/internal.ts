// What the formats package builds on. It may change in any release.
export { readCode, type CodeLanguage } from './read-code.js'
