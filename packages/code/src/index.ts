export { outlineCode, type CodeOptions } from './outline-code.js'
