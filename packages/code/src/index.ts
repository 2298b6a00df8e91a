export { outlineCode, type CodeOptions } from './outline/outline-code.js'
