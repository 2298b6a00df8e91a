// Prints React's Server Components payload. Run it with `node --conditions=react-server`.
import { PortableText } from '@portabletext/react'
import { portableTextToc } from '@tocsmith/portable-text-toc'
import { headingComponents } from '@tocsmith/portable-text-toc/react'
import { createElement } from 'react'
import { renderToPipeableStream } from 'react-server-dom-parcel/server'
import { block } from './blocks.js'

async function Post() {
  const { blocks } = portableTextToc([block('h2', 'Setup'), block('h2', 'Setup')])
  return createElement(PortableText, { value: blocks, components: { block: headingComponents } })
}

renderToPipeableStream(createElement(Post)).pipe(process.stdout)
