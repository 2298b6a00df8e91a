import { StrictMode } from 'react'
import { renderToString } from 'react-dom/server'
import { client } from './client.js'
import { Page } from './page.jsx'

const query = '*[_type == "post" && slug.current == $slug][0]{title, body, "series": series->title}'

export async function render(template) {
  const post = await client.fetch(query, { slug: 'loose-leaf-tea' })
  const html = renderToString(
    <StrictMode>
      <Page post={post} />
    </StrictMode>,
  )
  // Without this, `</script>` in the content would end the element early.
  const data = JSON.stringify(post).replaceAll('<', '\\u003c')
  const page = `<div id="root">${html}</div><script id="post" type="application/json">${data}</script>`
  return template.replace('<!-- page -->', () => page)
}
