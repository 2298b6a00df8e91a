// test/pipelines has the plugin in real Eleventy.
import { expect, test } from 'vitest'
import { finishPage, listOf } from '../src/page.ts'
import { PendingIds } from '../src/pending-ids.ts'

/** The links that the filter makes of `content`, once it stands in `page`. */
function linksOf(content, page) {
  const pending = new PendingIds()
  const { html } = finishPage(listOf(content, {}, pending) + page, {}, pending)
  return html.match(/(?<=href="#)[^"]*/g)
}

test("tells the content's headings from the layout's of the same title", () => {
  const content = '<h2>A</h2><h2>B</h2>'
  expect(linksOf(content, `<h2>A</h2><h2>C</h2>${content}<h2>B</h2>`)).toEqual(['a-1', 'b'])
})

test('finds its headings after a transform has changed their quotes, or added one', () => {
  const page = '<h2>It’s</h2><h2>Advert</h2><h2>B</h2>'
  expect(linksOf("<h2>It's</h2><h2>B</h2>", page)).toEqual(['its', 'b'])
})

test('leaves out a heading that is hidden, or whose ID an earlier one has', () => {
  const content = '<h2 hidden>A</h2><h2>A</h2><h2 id="b">B</h2><h2 id="b">C</h2>'
  expect(linksOf(content, content)).toEqual(['a-1', 'b'])
})

test('takes a page with no content', () => {
  expect(listOf(undefined, {}, new PendingIds())).toBe('')
})
