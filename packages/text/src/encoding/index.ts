// File bytes to text and back. No HTML parser is imported from here.
export { decodeFile, type DecodedFile, type DecodeOptions } from './decode-file.js'
export { checkEncoding } from './labels.js'
