import type { Language } from '@tocsmith/text'
import { readAsciidocCode } from './asciidoc.js'
import type { BlockReader } from './block.js'
import { delimitedReader } from './delimited.js'
import { readFences } from './fences.js'
import { readRestCode } from './rest.js'

/** What finds the code in the text between two headings, if the language has code blocks. */
export function blockReader({ name }: Language): BlockReader | undefined {
  switch (name) {
    case 'markdown':
    case 'pandoc':
    case 'mdx':
      return (text) => readFences(text, name === 'mdx')
    case 'rest':
      return readRestCode
    case 'asciidoc':
      return readAsciidocCode
    default:
      return delimitedReader(name)
  }
}
