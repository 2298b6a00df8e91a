import doctoc from '@tocsmith/metalsmith-doctoc'
import Metalsmith from 'metalsmith'
import { describe, expect, test } from 'vitest'
import { runPage } from './run.js'

const ranks = [1, 2, 3, 4, 5, 6].map((rank) => `<h${rank}>${rank}</h${rank}>`).join('')

test.each([
  ['h2-3', '23'],
  ['H1, h4', '14'],
  [{ hMin: 5 }, '56'],
  [{ hMax: 2 }, '12'],
  [{ hMin: 4, hMax: 2 }, ''],
  [{ hSelector: 'h1,h6' }, '16'],
  [{ hSelector: 'h1', hMin: 6 }, '6'],
  [{ hSelector: 'h1', hMin: 6, hMax: 6, hRange: 'h3-3' }, '3'],
])('%j lists and identifies the ranks %j only', async (options, expected) => {
  const { html, ids } = await runPage(ranks, options)
  expect(ids.join('')).toBe(expected)
  expect((html.match(/(?<=id=")\d/g) ?? []).join('')).toBe(expected)
})

test('minDepth and maxDepth shorten the list, but every heading gets its ID', async () => {
  const { html, ids } = await runPage(ranks, { minDepth: 2, maxDepth: 3 })
  expect([ids, html.match(/id=/g).length]).toEqual([['2', '3'], 6])
})

test.each([
  [{ hContext: '#main' }, '<h2>A</h2><div id=main><h2>B</h2></div>', ['b']],
  [{ hContext: '' }, '<h2>A</h2>', ['a']],
  [{ root: 'main', selector: 'dt' }, '<dt>A</dt><main><h2>B</h2><dt>C</dt></main>', ['c']],
  [{ slug: 'mkdocs' }, '<h2>Größe</h2><h2>Größe</h2>', ['groe', 'groe_1']],
  [{ slugFunc: (text) => text + text }, '<h2>A</h2>', ['AA']],
  [{ idPrefix: 'x-' }, '<h2>A</h2><h2 id=b>B</h2><h2>?</h2>', ['x-a', 'b', 'x-section']],
  [{ idPrefix: 'x-', idLengthLimit: 4 }, '<h2>abc</h2><h2>abd</h2>', ['x-ab', 'x-ab-1']],
  [{ idLengthLimit: 2 }, '<h2>a𠮷</h2>', ['a']],
  [{}, '<h2>A</h2><p id=a>', ['a-1']],
  [{ makeIdsUnique: false }, '<h2>A</h2><h2>A</h2><p id=a>', ['a', 'a-1']],
  [{ skip: 'a', gaps: 'fill' }, '<h1>B</h1><h2>A</h2><h3>C</h3>', ['b', '', 'c']],
])('%j reads %s', async (options, html, ids) => {
  expect((await runPage(html, options)).ids).toEqual(ids)
})

test('parses XML for an XML contentType, and for a file named .xhtml', async () => {
  const page = '<html><script src="a"/><h2><![CDATA[A]]></h2></html>'
  const typed = (contentType) => ({ jsdomOptions: { contentType, url: 'about:blank' } })
  expect((await runPage(page, typed('application/xhtml+xml'))).ids).toEqual(['a'])
  expect((await runPage(page, {}, true, 'page.xhtml')).ids).toEqual(['a'])
  expect((await runPage(page, typed('text/html'), true, 'page.xhtml')).ids).toEqual([])
})

describe('jsdomSerialization', () => {
  const whole = (body) => `<!doctype html><title>T</title><BODY class=x>${body}</BODY>`
  const done = '<h2 id="a">A</h2>'

  test.each([
    ['auto', '<h2>A</h2>', done],
    ['auto', whole('<h2>A</h2>'), whole(done)],
    ['body', '<style></style><h2>A</h2>', `<style></style>${done}`],
    ['body', whole('<h2>A</h2>'), done],
    ['body', whole(done), whole(done)],
    ['complete', '<h2>A</h2>', `<html><head></head><body>${done}</body></html>`],
    ['complete', whole('<h2>A</h2>'), whole(done)],
  ])('%s writes %s', async (jsdomSerialization, input, output) => {
    expect((await runPage(input, { jsdomSerialization })).html).toBe(output)
  })

  test('body cuts XML down too', async () => {
    const page = '<html><head/><body><h2>A</h2><br/>&amp;</body></html>'
    const { html } = await runPage(page, { jsdomSerialization: 'body', xml: true })
    expect(html).toBe(`${done}<br/>&amp;`)
  })

  test('applies with nothing to add under alwaysUpdate', async () => {
    const options = { jsdomSerialization: 'body', alwaysUpdate: true }
    expect((await runPage(whole(done), options)).html).toBe(done)
  })
})

test.each([false, true])('with nothing to add, alwaysUpdate: %s', async (alwaysUpdate) => {
  const contents = Buffer.from('<h2 id=a>A</h2>')
  const files = { 'a.html': { contents, doctoc: true } }
  await Metalsmith(import.meta.dirname).run(files, [doctoc({ alwaysUpdate })])
  expect(files['a.html'].contents).toEqual(contents)
  expect(files['a.html'].contents !== contents).toBe(alwaysUpdate)
})

test("a file's options outrank its configuration's, and those the plugin's", async () => {
  const options = {
    prefix: 'p',
    hRange: 'h1-1',
    plugins: { short: { options: { hMin: 6, idPrefix: 's' } } },
  }
  const idsFor = async (flag) => (await runPage(ranks, options, flag)).ids
  expect(await idsFor(true)).toEqual(['p1'])
  expect(await idsFor('short')).toEqual(['s6'])
  expect(await idsFor({ config: 'short', options: 'h2, h4' })).toEqual(['s2', 's4'])
  expect(await idsFor({ options: { prefix: '' } })).toEqual(['1'])
})

describe.each(['doctoc-default', 'metalsmith-doctoc-jsdom'])('%s', (plugin) => {
  const options = { plugins: { default: { plugin, options: 'h2-6' } } }

  test.each([
    ['<h2>Hello World</h2><h2>Hello World</h2>', ['doctoc-Hello-World', 'doctoc-Hello-World-1']],
    ['<h2>Über Größe</h2><h2>Привет</h2>', ['doctoc-Uber-Grosse', 'doctoc-Privet']],
    ['<h2>Q&amp;A: a_b v1.2 ⚠</h2>', ['doctoc-QandA-a_b-v12-warning']],
    ['<h2>語</h2><h2>文</h2>', ['doctoc-', 'doctoc--1']],
    [`<h2>${'a'.repeat(300)}</h2>`, [`doctoc-${'a'.repeat(249)}`]],
    ['<h1>A</h1><section id=s><h2>A</h2><h2 id=own>B</h2>', ['doctoc-A', 'own']],
  ])('keeps the anchors of %s', async (html, ids) => {
    expect((await runPage(html, options)).ids).toEqual(ids)
  })

  test.each([
    ['<h2>Q&amp;A</h2><h2>What&#39;s new</h2>', ['doctoc-QandampA', 'doctoc-Whatand39s-new']],
    ["<h2>Q&A</h2><H2>What's new</H2>", ['doctoc-QandA', 'doctoc-Whats-new']],
    ['<h2><em>Tea</em></h2><h2>Tea</h2>', ['doctoc-Tea-1', 'doctoc-Tea']],
    ['<b><p></b><h2>Q&amp;A</h2>', ['doctoc-QandampA']],
  ])('under rawTitles, slugs %s as it is written', async (html, ids) => {
    const page = await runPage(html, { ...options, rawTitles: true })
    expect(page.ids).toEqual(ids)
    expect(String(page.tree)).toBe(String((await runPage(page.html, options)).tree))
  })

  test('is a configuration too, and wraps no fragment', async () => {
    expect((await runPage('<h1>A</h1>', {}, plugin)).html).toBe('<h1 id="doctoc-A">A</h1>')
  })
})
