import { describe, expect, test } from 'vitest'
import { findViolations, noBrowser, useBrowser } from '../../../test/browser.js'
import { expectCurrent, link, openSite, scrollTo, section } from './site.js'
import { withFollowToc, withMountToc, withReact } from './site.js'

const labels = ['One', 'A', 'Deep', 'B', 'Two', 'C']
const article = [2, 3, 4, 3, 2, 3].map((level, n) => section(labels[n], 700, level)).join('')

/** The labels of the links that a reader can see, found by pointing at each. */
const visibleLabels = (page) =>
  page.locator('nav a').evaluateAll((links) =>
    links
      .filter((link) => {
        const { x, y, width, height } = link.getBoundingClientRect()
        return link.contains(document.elementFromPoint(x + width / 2, y + height / 2))
      })
      .map(({ textContent }) => textContent),
  )

const focused = (page) => page.evaluate(() => document.activeElement.textContent)

describe.skipIf(noBrowser)('in a browser', () => {
  const open = useBrowser()
  const reacts = [withReact(18), withReact(19)]

  describe.each([...reacts, withMountToc(), withFollowToc()])('$name', (maker) => {
    test('current-announced: a labelled nav has aria-current on one link', async () => {
      const repeated = article + '<h2 id="a">Same ID</h2>'
      const page = await openSite(open, maker, repeated, { props: { title: 'On this page' } })
      await scrollTo(page, 900)
      await expectCurrent(page, 'A')
      const nav = page.getByRole('navigation', { name: 'On this page' })
      expect(await nav.locator('a[aria-current=location]').textContent()).toBe('A')
    })

    test('collapsed-keyboard: Tab reaches every item both ways, and shows it', async () => {
      const page = await openSite(open, maker, article, { props: { collapseDepth: 1 } })
      expect(await visibleLabels(page)).toEqual(['One', 'Two'])
      const forth = labels.map((label) => ['Tab', label])
      const back = labels.slice(0, -1).map((label) => ['Shift+Tab', label])
      for (const [key, label] of [...forth, ...back.reverse()]) {
        await page.keyboard.press(key)
        expect(await focused(page)).toBe(label)
        expect(await visibleLabels(page)).toContain(label)
      }
      await page.evaluate(() => document.activeElement.blur())
      await link(page, 'Two').click()
      await expectCurrent(page, 'Two')
      expect(await visibleLabels(page)).toEqual(['One', 'Two', 'C'])
    })
  })

  describe.each(reacts)('$name', (maker) => {
    // Any warning from React fails the test, and Strict Mode is on.
    test('dom-scrape-hydration: hydration keeps the very nodes that the server sent', async () => {
      const script = `window.sent = [...document.querySelectorAll('aside *')]
        window.sentHtml = document.querySelector('aside').innerHTML;${maker.script}`
      const props = { numbered: true, title: 'Contents', collapseDepth: 1, details: true }
      const page = await openSite(open, { ...maker, script }, article, { props })
      const [kept, before, after] = await page.evaluate(() => [
        window.sent.every(({ isConnected }) => isConnected),
        window.sentHtml,
        document.querySelector('aside').innerHTML,
      ])
      expect(before).toContain('href="#deep"')
      expect([kept, after]).toEqual([true, before])
    })

    test('link-in-heading: a linked heading gives one link, and hydrates', async () => {
      const page = await openSite(open, maker, section('See <a href="/x">the <em>API</em></a>'))
      expect(await page.locator('nav li').innerHTML()).toMatch(
        /^<a href="#see-the-api">See the <em>API<\/em><\/a>$/,
      )
    })
  })

  describe.each([...reacts, withFollowToc()])('$name', (maker) => {
    test('the details form names the section, and closes on a link or Escape', async () => {
      const page = await openSite(open, maker, article, { props: { details: true } })
      const isOpen = () => page.locator('details').evaluate(({ open }) => open)
      expect(await isOpen()).toBe(false)
      for (const key of ['Tab', 'Enter', 'Tab', 'Escape']) await page.keyboard.press(key)
      expect([await isOpen(), await focused(page)]).toEqual([false, 'Table of contents '])
      for (const key of ['Enter', 'Tab', 'Tab', 'Enter']) await page.keyboard.press(key)
      await expectCurrent(page, 'A')
      expect(await isOpen()).toBe(false)
      expect(await page.locator('summary').textContent()).toBe('Table of contents A')
    })
  })

  const visit = (options) => openSite(open, reacts[1], article, options)

  test.each([reacts[1], withMountToc('dom-toc/lite')])(
    'the details form of $name moves no text, and closes when the reader goes elsewhere',
    async (maker) => {
      const css =
        'body { display: flex; flex-direction: column-reverse } aside { position: static }'
      const page = await openSite(open, maker, article, { props: { details: true }, css })
      const isOpen = () => page.locator('details').evaluate(({ open }) => open)
      const before = await page.locator('h1').boundingBox()
      await page.locator('summary').click()
      expect([await isOpen(), await page.locator('h1').boundingBox()]).toEqual([true, before])
      await page.mouse.click(600, 500)
      expect(await isOpen()).toBe(false)

      await page.evaluate(() => document.body.append(document.createElement('button')))
      await page.keyboard.press('Enter')
      await link(page, 'C').focus()
      expect(await isOpen()).toBe(true)
      await page.keyboard.press('Tab')
      expect(await isOpen()).toBe(false)
    },
  )

  test.each([reacts[1], withFollowToc()])(
    'long-list-follow: the details form of $name opens at the current item',
    async (maker) => {
      const page = await openSite(open, maker, article, {
        props: { details: true },
        css: 'aside { --toc-max-height: 70px }',
      })
      await scrollTo(page, 1e6)
      await expectCurrent(page, 'C')
      await page.locator('summary').click()
      await expect.poll(() => visibleLabels(page)).toContain('C')
    },
  )

  test('false-initial-highlight: without JavaScript all is shown, and none current', async () => {
    const page = await visit({ props: { collapseDepth: 1 }, javaScriptEnabled: false })
    expect(await visibleLabels(page)).toEqual(labels)
    await link(page, 'Deep').click()
    expect(await page.locator(':target').textContent()).toBe('Deep')
    await expectCurrent(page)
  })

  test.each([
    ['light', '', { collapseDepth: 1 }],
    ['dark', 'html { color-scheme: dark; background: #121212 }', { numbered: true }],
    ['grey on white', 'body { color: #374151 }', { title: 'Contents', ordered: true }],
    ['dark by colours alone', 'body { color: #d4d4d8; background: #18181b }', {}],
    ['open details', '', { details: true }],
  ])('axe-core finds nothing: %s', async (_, css, props) => {
    const page = await visit({ css, props, url: '/#a' })
    await expectCurrent(page, props.numbered ? '1.1 A' : 'A')
    if (props.details) await page.locator('summary').click()
    expect(await findViolations(page)).toEqual([])
  })

  test('latin-label-in-rtl-list: a label reads in the order of its heading', async () => {
    const titles = ['Kinds - <code>a</code>, <code>b</code>', 'أنواع <code>--all()</code>']
    const css = 'html { direction: rtl }'
    const page = await openSite(open, reacts[1], titles.map((title) => section(title)).join(''), {
      css,
    })
    const fromTheLeft = await page.locator('nav a').evaluateAll((links) =>
      links.map((link) => {
        const letters = []
        const texts = document.createTreeWalker(link, NodeFilter.SHOW_TEXT)
        for (let text; (text = texts.nextNode());) {
          for (let index = 0; index < text.length; index++) {
            const range = new Range()
            range.setStart(text, index)
            range.setEnd(text, index + 1)
            letters.push([range.getBoundingClientRect().x, text.data[index]])
          }
        }
        return letters
          .sort(([a], [b]) => a - b)
          .map(([, letter]) => letter)
          .join('')
      }),
    )
    expect(fromTheLeft).toEqual(['Kinds - a, b', `--all() ${[...'أنواع'].reverse().join('')}`])
  })

  test('mirrors for right to left, and keeps still for reduced motion', async () => {
    const page = await visit({ css: 'html { direction: rtl }', reducedMotion: 'reduce' })
    const style = await link(page, 'A').evaluate((element) => {
      const { borderLeftWidth, borderRightWidth, transitionDuration } = getComputedStyle(element)
      return [borderLeftWidth, borderRightWidth, transitionDuration]
    })
    expect(style).toEqual(['0px', '1px', '0s'])
  })
})
