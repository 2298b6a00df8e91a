// What the list does besides marking one link, in each way of making it.
import { addIds } from '@tocsmith/html'
import { describe, expect, test } from 'vitest'
import { noBrowser, useBrowser } from '../../../test/browser.js'
import { bundle } from './bundle.js'
import { expectCurrent, expectSettled, link, openSite, scrollTo, section, settle } from './site.js'
import { withFollowToc, withMountToc, withReact } from './site.js'

const long = section('One') + section('Two') + section('Three')
const parts = (count) => Array.from({ length: count }, (_, n) => section(`Part ${n}`, 100)).join('')
const scrollY = (page) => page.evaluate(() => Math.round(window.scrollY))
const address = (page) => page.evaluate(() => location.pathname + location.hash)

describe.skipIf(noBrowser)('in a browser', () => {
  const open = useBrowser()
  const [full, lite, react] = [withMountToc(), withMountToc('dom-toc/lite'), withReact(19)]

  describe.each([lite, react])('$name', (maker) => {
    test('marks the top entry, and every section in view', async () => {
      const article = section('One') + section('Two', 200) + section('Three')
      const props = { top: 'Overview', inView: true }
      const page = await openSite(open, maker, article, { props })
      const inView = () => page.locator('[data-in-view]').allTextContents()
      await expectCurrent(page, 'Overview')
      expect(await inView()).toEqual(['Overview', 'One'])
      await scrollTo(page, 550)
      await expectCurrent(page, 'One')
      expect(await inView()).toEqual(['One', 'Two', 'Three'])
      await link(page, 'Two').click()
      await expectSettled(page, 'Two')
      expect(await inView()).toEqual(['Two', 'Three'])
      await link(page, 'Overview').click()
      await expectSettled(page, 'Overview')
      expect(await scrollY(page)).toBe(0)
    })

    test('updateHash: the address follows the scroll, and the history stays', async () => {
      const article = `${long}<a href="#note">Note</a>`.replace('One</h2>', '$&<p id="note">')
      const page = await openSite(open, maker, article, { props: { updateHash: true } })
      const history = () => page.evaluate(() => [window.history.length, window.history.state])
      await page.evaluate(() => window.history.replaceState('of a router', ''))
      const before = await history()
      for (const [top, expected] of [
        [900, '/#two'],
        [0, '/'],
        [1700, '/#three'],
      ]) {
        await scrollTo(page, top)
        await settle(page)
        expect([await address(page), await scrollY(page)]).toEqual([expected, top])
      }
      expect(await history()).toEqual(before)
      await link(page, 'Note').click()
      await expectSettled(page, 'One')
      expect(await address(page)).toBe('/#note')
    })
  })

  test('a fragment that another script puts in the address does not hold the mark', async () => {
    const page = await openSite(open, lite, long)
    const mark = await page.evaluate(async () => {
      history.replaceState(null, '', '#one')
      window.scrollTo(0, 900)
      await new Promise(requestAnimationFrame)
      return document.querySelector('[aria-current]').textContent
    })
    expect(mark).toBe('Two')
  })

  test('the top entry takes an inner scroller to its top', async () => {
    const css = 'article { height: 300px; overflow: auto }'
    const page = await openSite(open, lite, long, { css, props: { top: 'Overview' } })
    await scrollTo(page, 700, 'article')
    await expectCurrent(page, 'Two')
    await link(page, 'Overview').click()
    await expectSettled(page, 'Overview')
    expect(await page.locator('article').evaluate(({ scrollTop }) => scrollTop)).toBe(0)
  })

  test('a "back to top" link at the end of a list is never current', async () => {
    const render = () => '<nav><a href="#one">One</a><a href="#">Up</a></nav>'
    const page = await openSite(open, { ...withFollowToc(), render }, long)
    await expectCurrent(page)
    await scrollTo(page, 1e6)
    await expectCurrent(page, 'One')
  })

  test.each([
    ['mountToc', full, {}],
    ['React', react, {}],
    ['followToc with a path', withFollowToc(), { path: '/docs/a' }],
  ])('base-element: a link of %s stays on the page', async (_, maker, props) => {
    const page = await openSite(open, maker, long, {
      head: '<base href="/">',
      url: '/docs/a',
      props,
    })
    await link(page, 'Two').click()
    await expectSettled(page, 'Two')
    expect([await address(page), await scrollY(page)]).toEqual(['/docs/a#two', 900])
  })

  test('gives the ref its nav, when there is one', async () => {
    const script = bundle(
      `import { TableOfContents } from '@tocsmith/react-toc'
      import { flushSync } from 'react-dom'
      import { createRoot } from 'react-dom/client'
      const [root, ref] = [createRoot(document.querySelector('aside')), { current: null }]
      window.toc = [[], props.outline, []].map((outline) => {
        flushSync(() => root.render(<TableOfContents outline={outline} ref={ref} />))
        return ref.current && ref.current.localName
      })`,
    )
    const page = await openSite(open, { render: () => '', script }, long)
    expect(await page.evaluate(() => window.toc)).toEqual([null, 'nav', null])
  })

  /** Do as a router does: change the address if one is given, put in `html`, and say so. */
  const show = (page, html, url) =>
    page.evaluate(
      ([html, url]) => {
        if (url) history.pushState(null, '', url)
        document.querySelector('article').innerHTML = html
        window.toc.update()
      },
      [html, url],
    )
  const late = { head: '<script>isLate = true</script>', url: '/#two' }

  test.each([
    [full.name, full, long],
    [lite.name, lite, addIds(long).html],
  ])('deep-link-to-id-added-after-load: %s goes there', async (_, maker, html) => {
    const page = await openSite(open, maker, '', late)
    await show(page, html)
    await expectSettled(page, 'Two')
    expect(await scrollY(page)).toBe(900)
  })

  test('deep-link-to-id-added-after-load: a reader who has scrolled stays', async () => {
    const page = await openSite(open, full, '', { ...late, css: 'main { min-height: 2000px }' })
    await scrollTo(page, 300)
    await show(page, long)
    await expectSettled(page, 'One')
    expect(await scrollY(page)).toBe(300)
  })

  test('deep-link-after-refresh: goes to a pushed fragment, and only then', async () => {
    const page = await openSite(open, full, long, { css: 'html { overflow-anchor: none }' })
    await scrollTo(page, 300)
    await show(page, long, '/next#three')
    await expectSettled(page, 'Three')
    expect(await scrollY(page)).toBe(1600)

    // The article is rendered again after the reader has followed a link and scrolled on.
    await link(page, 'Two').click()
    await scrollTo(page, 300)
    await show(page, long)
    await expectSettled(page, 'One')
    expect(await scrollY(page)).toBe(300)
  })

  test('scroll-margin-when-id-is-not-on-heading: the heading rests at its margin', async () => {
    const article = `<section id="a" style="padding-top: 20px">${section('Around')}</section>
      ${section('Inside<br><a id="b"></a>')}${section('End')}`
    const css = 'h2 { scroll-margin-top: 80px }'
    const page = await openSite(open, full, article, { css })
    for (const [index, label] of ['Around', 'Inside'].entries()) {
      await link(page, label).click()
      await expectSettled(page, label)
      const tops = await page
        .locator('h2')
        .evaluateAll((all) => all.map((h) => h.getBoundingClientRect().top))
      expect(Math.abs(tops[index] - 80)).toBeLessThan(1)
    }
    await page.evaluate(() => window.toc.stop())
    expect(await page.locator('[style*=scroll-margin]').count()).toBe(0)
  })

  test.each([
    ['nav', 'aside { --toc-max-height: 300px }'],
    ['aside', 'aside { max-height: 300px; overflow: auto }'],
  ])('refresh-keeps-focus-and-place: in a scrolling %s', async (box, css) => {
    const page = await openSite(open, full, parts(90), { css })
    await scrollTo(page, 400)
    await expectCurrent(page, 'Part 2')
    await link(page, 'Part 59').focus()
    const place = () =>
      page.locator(box).evaluate(({ scrollTop }) => [scrollTop, document.activeElement.textContent])
    const before = await place()
    expect(before[0]).toBeGreaterThan(1000)
    await page.evaluate(() => void (window.focused = document.activeElement))
    await page.evaluate(() => window.toc.update())
    await expectSettled(page, 'Part 2')
    expect(await place()).toEqual(before)
    expect(await page.evaluate(() => window.focused.isConnected)).toBe(true)

    await show(page, parts(91))
    await expectSettled(page, 'Part 2')
    expect([await place(), await page.locator('nav a').count()]).toEqual([before, 91])
  })
})

test('the component is a function, as it was released', async () => {
  expect((await import('@tocsmith/react-toc')).TableOfContents).toBeTypeOf('function')
})
