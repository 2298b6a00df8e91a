// One page with a sidebar, made by each way of getting a list that follows the reader.
import { createHash, randomUUID } from 'node:crypto'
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

export const withMountToc = (entry = 'dom-toc') => ({
  name: `mountToc of ${entry}`,
  render: () => '',
  script: bundle(`import { mountToc } from '@tocsmith/${entry}'
    const { outline, ...options } = props
    const mount = () => mountToc(document.querySelector('aside'), { ...options, minDepth: 2 })
    let mounted = window.isLate ? undefined : mount()
    const update = () => void (mounted ? mounted.refresh() : (mounted = mount()))
    window.toc = { update, stop: () => mounted.destroy() }`),
})

export const withFollowToc = () => ({
  name: 'followToc',
  render: ({ outline, title, details, top, path }) =>
    renderHtml(outline, { title, details, top, path }),
  script: bundle(`import { followToc } from '@tocsmith/dom-toc'
    const { outline, title, details, top, path, ...options } = props
    window.toc = { stop: followToc(document.querySelector('nav'), options) }`),
})

/** Lets `expectSettled` run the frames of a page at rest without waiting for each. */
function allowSkippingFrames() {
  const request = requestAnimationFrame
  const waiting = new Set()
  window.requestAnimationFrame = (callback) => {
    const run = () => waiting.delete(run) && callback(performance.now())
    waiting.add(run)
    return request(run)
  }
  window.skipFrame = () => [...waiting].forEach((run) => run())
}

/** A heading and the space under it, `height` pixels in all. */
export const section = (title, height = 700, level = 2) =>
  `<div style="height:${height}px"><h${level}>${title}</h${level}></div>`

/** Open a page whose `article` starts 200 pixels down, and wait until its list is live. */
export async function openSite(
  open,
  maker,
  article,
  { css = '', head = '', props, url = '/', ...options } = {},
) {
  const { html, toc } = addIds(article)
  const all = { outline: toc, ...props }
  const script = `/cached/${createHash('sha1').update(maker.script).digest('hex')}.js`
  const source = `<!doctype html><html lang="en"><title>Guide</title>${head}
    <style>
      body { margin: 0 } h1, h2, h3, h4 { margin: 0 } h1 { height: 200px }
      aside { position: fixed; top: 0; inset-inline-end: 0; width: 250px }
      ${stylesheet} ${css}
    </style>
    <main><h1>Guide</h1><article>${html}</article></main><aside>${maker.render(all)}</aside>
    <script>window.props = ${JSON.stringify(all)}; (${allowSkippingFrames})()</script>
    <script src="${script}"></script>`
  // An address of its own saves the browser a visit to a blank page.
  const address = url.replace(/^\/(?=#|$)/, `/?${randomUUID()}`)
  const files = { [address.split('#')[0]]: source, [script]: maker.script }
  const page = await open(files, { url: address, ...options })
  if (options.javaScriptEnabled === false) return page
  await page.evaluate(async () => {
    while (!window.toc) await new Promise(requestAnimationFrame)
  })
  return page
}

// These use no locator, since Playwright loads a large script into each page for the first one.
const currentLabels = (page) =>
  page.evaluate(() =>
    [...document.querySelectorAll('[aria-current]')].map((link) => link.textContent),
  )

/** Wait until exactly the links with these labels are current. */
export const expectCurrent = (page, ...labels) =>
  expect.poll(() => currentLabels(page), { interval: 20, timeout: 10_000 }).toEqual(labels)

/** Wait until the page is at rest, and the spy has taken its second look. */
export const settle = (page) =>
  page.evaluate(async () => {
    let stillFrames = 0
    document.addEventListener('scroll', () => (stillFrames = 0), true)
    while (stillFrames++ < 3) await new Promise(requestAnimationFrame)
    for (let frame = 0; frame < 20; frame++) window.skipFrame()
    // React renders what the spy told it in a task of its own.
    await new Promise(requestAnimationFrame)
  })

/** Wait for the labels, and expect them still when the page has settled. */
export async function expectSettled(page, ...labels) {
  await expectCurrent(page, ...labels)
  await settle(page)
  expect(await currentLabels(page)).toEqual(labels)
}

/** Scroll the page, or the element that `selector` matches, and wait for the event. */
export const scrollTo = (page, top, selector = 'html') =>
  page.evaluate(
    ([selector, top]) => {
      document.querySelector(selector).scrollTo({ top, behavior: 'instant' })
      return new Promise(requestAnimationFrame)
    },
    [selector, top],
  )

export const link = (page, name) => page.getByRole('link', { name, exact: true })
