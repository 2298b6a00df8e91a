export { outline, type OutlineOptions } from './outline.js'
