// One page with a sidebar, made by each way of getting a list that follows the reader.
import { readFileSync } from 'node:fs'
import { renderHtml } from '@tocsmith/core'
import { addIds } from '@tocsmith/html'
import { expect } from 'vitest'
import { bundle, loadServer } from './bundle.js'

const stylesheet = readFileSync(new URL('../../dom-toc/src/style.css', import.meta.url), 'utf8')

// Each script sets `window.toc` to `{update(outline), stop()}` once the list is live.
export const withReact = (react) => ({
  name: `React ${react}`,
  render: loadServer(react).render,
  script: bundle(
    `import { TableOfContents } from '@tocsmith/react-toc'
    import { StrictMode, useEffect, useState } from 'react'
    import { hydrateRoot } from 'react-dom/client'

    function App() {
      const [outline, update] = useState(props.outline)
      useEffect(() => void (window.toc = { update, stop: () => root.unmount() }), [])
      return <TableOfContents {...props} outline={outline} />
    }
    const root = hydrateRoot(document.querySelector('aside'), <StrictMode><App /></StrictMode>)`,
    { react },
  ),
})

export const withMountToc = () => ({
  name: 'mountToc',
  render: () => '',
  script: bundle(`import { mountToc } from '@tocsmith/dom-toc'
    const { outline, ...options } = props
    const { refresh, destroy } = mountToc(document.querySelector('aside'), { ...options, minDepth: 2 })
    window.toc = { update: refresh, stop: destroy }`),
})

export const withFollowToc = () => ({
  name: 'followToc',
  render: ({ outline, title }) => renderHtml(outline, { title }),
  script: bundle(`import { followToc } from '@tocsmith/dom-toc'
    const { outline, title, ...options } = props
    const follow = () => followToc(document.querySelector('nav'), options)
    window.toc = { stop: follow() }`),
})

/** A heading and the space under it, `height` pixels in all. */
export const section = (title, height = 700, level = 2) =>
  `<div style="height:${height}px"><h${level}>${title}</h${level}></div>`

/** Open a page whose `article` starts 200 pixels down, and wait until its list is live. */
export async function openSite(open, maker, article, { css = '', props, ...options } = {}) {
  const { html, toc } = addIds(article)
  const all = { outline: toc, ...props }
  const source = `<!doctype html><html lang="en"><title>Guide</title>
    <style>
      body { margin: 0 } h1, h2, h3, h4 { margin: 0 } h1 { height: 200px }
      aside { position: fixed; top: 0; inset-inline-end: 0; width: 250px }
      ${stylesheet} ${css}
    </style>
    <main><h1>Guide</h1><article>${html}</article></main><aside>${maker.render(all)}</aside>
    <script>window.props = ${JSON.stringify(all)}</script><script src="/site.js"></script>`
  const page = await open({ '/': source, '/site.js': maker.script }, options)
  if (options.javaScriptEnabled !== false) await page.waitForFunction(() => window.toc)
  return page
}

/** Wait until exactly the links with these labels are current. */
export const expectCurrent = (page, ...labels) =>
  expect
    .poll(() => page.locator('[aria-current]').allTextContents(), { interval: 20, timeout: 10_000 })
    .toEqual(labels)

/** The same, and still so when the spy has taken its second look. */
export async function expectSettled(page, ...labels) {
  await expectCurrent(page, ...labels)
  await page.evaluate(async () => {
    for (let frame = 0; frame < 22; frame++) await new Promise(requestAnimationFrame)
  })
  expect(await page.locator('[aria-current]').allTextContents()).toEqual(labels)
}

/** Scroll the page, or the element that `selector` matches, and wait for the event. */
export const scrollTo = (page, top, selector = 'html') =>
  page.locator(selector).evaluate((element, top) => {
    element.scrollTo({ top, behavior: 'instant' })
    return new Promise(requestAnimationFrame)
  }, top)

export const link = (page, name) => page.getByRole('link', { name, exact: true })
