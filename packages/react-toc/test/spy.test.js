// The scroll spy. React and mountToc share it, and each wires it up in its own way.
import { addIds } from '@tocsmith/html'
import { describe, expect, test } from 'vitest'
import { browserName, noBrowser, useBrowser } from '../../../test/browser.js'
import { bundle } from './bundle.js'
import { expectCurrent, expectSettled, link, openSite, scrollTo, section } from './site.js'
import { settle, withMountToc, withReact } from './site.js'

const long = section('One') + section('Two') + section('Three')
const shortEnd = section('One', 1500) + section('A', 60) + section('B', 60) + section('C', 60)
const END = 1e6

/** Only Chromium's protocol can count the window's listeners. */
async function expectListeners(page, count) {
  if (browserName !== 'Chromium') return
  const session = await page.context().newCDPSession(page)
  const { objectId } = (await session.send('Runtime.evaluate', { expression: 'window' })).result
  const { listeners } = await session.send('DOMDebugger.getEventListeners', { objectId })
  const ours = listeners.filter(({ type }) => /scroll|resize|hashchange|toggle/.test(type))
  expect(ours).toHaveLength(count)
}

describe.skipIf(noBrowser)('in a browser', () => {
  const open = useBrowser()
  const makers = [withMountToc(), withReact(19)]

  test("useActiveHeading gives a component of the user's own the current ID", async () => {
    const script = bundle(
      `import { useActiveHeading } from '@tocsmith/react-toc'
      import { createRoot } from 'react-dom/client'
      function Own() {
        const id = useActiveHeading(props.outline)
        return id ? <b aria-current="location">{id}</b> : null
      }
      window.toc = createRoot(document.querySelector('aside'))
      window.toc.render(<Own />)`,
      { react: 19 },
    )
    const page = await openSite(open, { render: () => '', script }, long)
    await scrollTo(page, 900)
    await expectCurrent(page, 'two')
    await scrollTo(page, 0)
    await expectCurrent(page)
  })

  describe.each(makers)('$name', (maker) => {
    const visit = (article, options) => openSite(open, maker, article, options)

    test('false-initial-highlight: nothing is current above the first heading', async () => {
      const page = await visit(long)
      await expectSettled(page)
      await scrollTo(page, 200)
      await expectCurrent(page, 'One')
      await scrollTo(page, 0)
      await expectCurrent(page)
    })

    test('false-initial-highlight: a deep link makes its own heading current', async () => {
      await expectSettled(await visit(shortEnd, { url: '/#b' }), 'B')
    })

    test('short-last-section: the last heading is current at the end of the page', async () => {
      const page = await visit(shortEnd)
      await scrollTo(page, END)
      await expectCurrent(page, 'C')
    })

    test('clicked-item-not-active: a clicked item stays current until a scroll', async () => {
      const page = await visit(shortEnd)
      await link(page, 'B').click()
      await expectCurrent(page, 'B')
      await link(page, 'A').click()
      await expectSettled(page, 'A')
      await page.mouse.wheel(0, -100)
      await expectCurrent(page, 'One')
      await scrollTo(page, END)
      await expectCurrent(page, 'C')
    })

    test('sticky-header-offset: the line is scroll-padding plus scroll-margin', async () => {
      const css = 'html { scroll-padding-top: 64px } h2 { scroll-margin-top: 96px }'
      const page = await visit(long, { css, props: { offset: 0 } })
      await scrollTo(page, 900 - 160)
      await expectCurrent(page, 'Two')
      await scrollTo(page, 900 - 161)
      await expectCurrent(page, 'One')
    })

    test('inner-scroll-container: the scroller is found, with its own end', async () => {
      const css = 'article { height: 300px; overflow: auto; scroll-padding-top: 50px }'
      const page = await visit(section('Zero', 400) + shortEnd, { css })
      await expectCurrent(page, 'Zero')
      await scrollTo(page, 350, 'article')
      await expectCurrent(page, 'One')
      await scrollTo(page, END, 'article')
      await expectCurrent(page, 'C')
      await link(page, 'B').click()
      await expectSettled(page, 'B')
    })

    test('long-list-follow: only the list scrolls, and only when it must', async () => {
      const article = Array.from({ length: 60 }, (_, n) => section(`Part ${n}`, 100)).join('')
      const page = await visit(article, { css: 'aside { --toc-max-height: 300px }' })
      const listTop = () => page.locator('nav').evaluate(({ scrollTop }) => scrollTop)
      for (const part of [40, 2]) {
        await scrollTo(page, 200 + part * 100)
        await expectCurrent(page, `Part ${part}`)
        const isInView = ({ y, height }) => y >= 0 && y + height <= 300
        await expect.poll(() => link(page, `Part ${part}`).boundingBox()).toSatisfy(isInView)
        expect(await page.evaluate(() => scrollY)).toBe(200 + part * 100)
      }
      await scrollTo(page, 200 + 7 * 100)
      await expectSettled(page, 'Part 7')
      expect(await listTop()).toBe(0)
    })

    test('non-ascii-or-odd-id: every kind of ID is reached by click and by URL', async () => {
      const ids = ['安装', `it's "x"`, '100%', 'a%20b', 'c d', '1.2']
      const heading = (id, n) => `<h2 id="${id.replaceAll('"', '&quot;')}">Part ${n}</h2>`
      const article = section('One', 1500) + ids.map(heading).join('') + section('End', 40)
      const page = await visit(article, { url: '/#%E5%AE%89%E8%A3%85' })
      await expectCurrent(page, 'Part 0')
      for (const n of [1, 2, 3, 4, 5, 0]) {
        await link(page, `Part ${n}`).click()
        await expectCurrent(page, `Part ${n}`)
        expect(await page.locator(':target').textContent()).toBe(`Part ${n}`)
      }
      await page.evaluate(() => (location.hash = '#100%'))
      await expectSettled(page, 'Part 2')
    })

    test('stale-after-navigation: follows new content, and stops when removed', async () => {
      const page = await visit(long)
      await scrollTo(page, 900)
      await expectCurrent(page, 'Two')
      await page.evaluate(
        ({ html, toc }) => {
          document.querySelector('article').innerHTML = html
          window.toc.update(toc)
        },
        addIds(section('Two') + section('New') + section('Last')),
      )
      await expectCurrent(page, 'New')
      expect(await page.locator('nav a').allTextContents()).toEqual(['Two', 'New', 'Last'])
      await scrollTo(page, 200)
      await expectCurrent(page, 'Two')

      await expectListeners(page, 4)
      await page.evaluate(() => window.toc.stop())
      await expectListeners(page, 0)
      expect(await page.locator('nav').count()).toBe(0)
      await page.evaluate(() => {
        Element.prototype.getBoundingClientRect = () => console.error('It still measures.')
      })
      await scrollTo(page, 900)
      await settle(page)
    })
  })

  // These depend on the spy alone, so one way of wiring it is enough.
  const visit = (article, options) => openSite(open, makers[0], article, options)

  test('hidden-headings: a heading that is not rendered is never current', async () => {
    const hidden = `<details><summary>More</summary><h2>Closed</h2></details>
      <h2 style="display:none">Tab</h2><h2 style="visibility:hidden">Unseen</h2>`
    const page = await visit(section('One') + hidden + '<div style="height:900px"></div>')
    await scrollTo(page, END)
    await expectCurrent(page, 'One')
    await page.evaluate(() => (document.querySelector('details').open = true))
    await expectCurrent(page, 'Closed')
  })

  test('clicked-item-not-active: a smooth scroll passes no other item', async () => {
    const page = await visit(long + shortEnd, { css: 'html { scroll-behavior: smooth }' })
    const passed = await link(page, 'B').evaluate(async (link) => {
      const passed = new Set()
      document.onscroll = () => passed.add(document.querySelector('[aria-current]')?.textContent)
      link.click()
      await new Promise((resolve) => (document.onscrollend = resolve))
      return [...passed]
    })
    expect(passed).toEqual(['B'])
    await expectSettled(page, 'B')
  })

  test('clicked-item-not-active: also under a router that sends no hashchange', async () => {
    const page = await visit(shortEnd)
    await page.evaluate(() => {
      document.onclick = (event) => {
        event.preventDefault()
        history.pushState(null, '', event.target.hash)
        document.querySelector(event.target.hash).scrollIntoView()
      }
    })
    await link(page, 'A').click()
    await expectSettled(page, 'A')
  })

  test('short-closing-sections-get-a-turn: each is current on the way to the end', async () => {
    const page = await visit(shortEnd)
    const turns = await page.evaluate(async () => {
      const turns = []
      for (let top = 1120; top <= 1280; top += 20) {
        window.scrollTo(0, top)
        await new Promise(requestAnimationFrame)
        const { textContent } = document.querySelector('[aria-current]')
        if (turns.at(-1) !== textContent) turns.push(textContent)
      }
      return turns
    })
    expect(turns).toEqual(['One', 'A', 'B', 'C'])
  })

  test('link-to-other-page-moves-mark: only a link into this page and tab does', async () => {
    const others = ['/other#three', '?page=2#three', '#three" target="_blank']
    const links = [...others, '#three'].map((href) => `<a href="${href}">Go</a>`).join('')
    const page = await visit(long + links)
    await scrollTo(page, 900)
    await expectCurrent(page, 'Two')
    const marks = await page.locator('article a').evaluateAll((links) => {
      document.onclick = () => false
      return links.map((link) => {
        link.click()
        return document.querySelector('[aria-current]').textContent
      })
    })
    expect(marks).toEqual(['Two', 'Two', 'Two', 'Three'])
  })

  test('lets go of a click that leads nowhere', async () => {
    const page = await visit(long)
    await page.evaluate(() => void (document.onclick = () => false))
    await link(page, 'Two').click()
    await expectSettled(page)
  })

  test('prefers the position that a reload restores to the URL', async () => {
    const page = await visit(shortEnd, { url: '/#b' })
    await scrollTo(page, 300)
    await page.reload()
    await expectSettled(page, 'One')
    await scrollTo(page, END)
    await expectCurrent(page, 'C')
  })

  test('is not held by a heading that is late in the source and high on the page', async () => {
    const page = await visit(long + '<h2 style="position: absolute; top: 300px">Related</h2>')
    await scrollTo(page, 900)
    await expectCurrent(page, 'Two')
  })

  test('follows the Back button', async () => {
    const page = await visit(shortEnd)
    await link(page, 'A').click()
    await link(page, 'B').click()
    await page.goBack()
    await expectSettled(page, 'A')
  })

  test('does not take a page that cannot scroll to be at its end', async () => {
    await expectSettled(await visit(section('A', 60) + section('B', 60)))
  })

  test('notices content that moves without a scroll', async () => {
    const page = await visit(long, { css: 'html { overflow-anchor: none }' })
    await scrollTo(page, 900)
    await expectSettled(page, 'Two')
    await page.locator('h1').evaluate(({ style }) => (style.height = '500px'))
    await expectCurrent(page, 'One')
  })

  test('reads a scroll-padding of percent and pixels, and a named anchor', async () => {
    const article = section('One') + section('<a name="old"></a>Two') + section('Three')
    const css = 'html { scroll-padding-top: calc(50% - 100px) }'
    const page = await visit(article, { css })
    await scrollTo(page, 900 - 200 - 25)
    await expectCurrent(page, 'Two')
    await scrollTo(page, 900 - 200 - 40)
    await expectCurrent(page, 'One')
  })

  test.each([
    ['html', 'html, body { height: 100% } body { overflow: auto }'],
    ['body', 'html { overflow: hidden } html, body { height: 100% } body { overflow: auto }'],
  ])('inner-scroll-container: knows when %s is what scrolls', async (scroller, css) => {
    const page = await visit(shortEnd, { css })
    await scrollTo(page, END, scroller)
    await expectCurrent(page, 'C')
  })

  test('long-list-follow: leaves alone a scroller that also holds the article', async () => {
    const css = `html { overflow: hidden } body { height: 100vh; overflow: auto }
      aside { position: static }`
    const page = await visit(long, { css })
    await scrollTo(page, 900, 'body')
    await expectSettled(page, 'Two')
    expect(await page.evaluate(() => document.body.scrollTop)).toBe(900)
  })
})
