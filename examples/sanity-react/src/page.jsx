import { PortableText } from '@portabletext/react'
import { portableTextToc } from 'tocsmith/portable-text-toc'
import { headingComponents } from 'tocsmith/portable-text-toc/react'
import { TableOfContents } from 'tocsmith/react-toc'

export function Page({ post }) {
  const { blocks, toc } = portableTextToc(post.body)
  return (
    <>
      <header>{post.series}</header>
      <TableOfContents outline={toc} title="On this page" className="narrow" details />
      <TableOfContents outline={toc} title="On this page" className="wide" collapseDepth={2} />
      <main>
        <h1>{post.title}</h1>
        <PortableText value={blocks} components={{ block: headingComponents }} />
      </main>
    </>
  )
}
