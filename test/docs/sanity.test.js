// The manual's Sanity examples, run as they are written. groq-js answers their queries.
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { build } from 'esbuild'
import { expect, test } from 'vitest'
import { root } from '../../scripts/workspace.js'
import { filesIn } from './blocks.js'
import { scratchFolder, writeFiles } from '../install/scratch.js'

const block = (style, text) => ({
  _type: 'block',
  _key: text + style,
  style,
  markDefs: [],
  children: [{ _type: 'span', _key: 's', text, marks: [] }],
})
const body = [block('h2', 'Tea'), block('h4', 'Green'), block('h2', 'Tea')]
const translations = [
  { _key: 'de', value: [block('h2', 'Tee')] },
  { _key: 'en', value: body },
]
const dataset = [
  { _type: 'post', title: 'Drinks', slug: { current: 'drinks' }, body, translations },
]

const folder = scratchFolder()
writeFiles(folder, {
  ...filesIn('portable-text.md'),
  ...filesIn('guides/sidebar-sanity.md'),
  'client.js': `
    import { evaluate, parse } from 'groq-js'
    const dataset = ${JSON.stringify(dataset)}
    export const createClient = () => ({
      fetch: async (query, params) => (await evaluate(parse(query), { dataset, params })).get(),
    })`,
  'navigation.js': `export function notFound() { throw new Error('not found') }`,
  'all.js': `
    export { renderToStaticMarkup as render } from 'react-dom/server'
    export { default as Page } from './app/posts/[slug]/page.jsx'
    export { body as bodyField } from './body-field.js'
    export { createClient } from './client.js'
    export { outlines } from './outlines.js'
    export { Sections } from './sections.jsx'`,
})
await build({
  absWorkingDir: folder,
  entryPoints: ['all.js'],
  outfile: 'out/all.cjs',
  bundle: true,
  platform: 'node',
  jsx: 'automatic',
  nodePaths: [join(root, 'examples/sanity-react/node_modules')],
  alias: { '@sanity/client': './client.js', 'next/navigation': './navigation.js' },
})
const { bodyField, createClient, outlines, Page, render, Sections } = createRequire(
  import.meta.url,
)(join(folder, 'out/all.cjs'))

const hrefsOf = (html) => html.match(/(?<=href="#)[^"]+/g)
const headingIdsOf = (html) => html.match(/(?<=<h\d id=")[^"]+/g)

test("the guide's page links to the headings that it renders", async () => {
  const html = render(await Page({ params: Promise.resolve({ slug: 'drinks' }) }))
  expect(hrefsOf(html)).toEqual(['tea', 'tea-1'])
  expect(headingIdsOf(html)).toEqual(['tea', 'green', 'tea-1'])
  await expect(Page({ params: { slug: 'other' } })).rejects.toThrow('not found')
})

test('a page of several sections renders them all, with one list', () => {
  const sections = [
    { _key: 'a', _type: 'text', body },
    { _key: 'b', _type: 'picture' },
    { _key: 'c', _type: 'text', body: [block('lead', 'Tea')] },
  ]
  const html = render(Sections({ page: { sections } }))
  expect(headingIdsOf(html)).toEqual(['tea', 'green', 'tea-1', 'tea-2'])
  expect(hrefsOf(html)).toEqual(headingIdsOf(html))
})

test('the headings alone come in the language that is asked for', async () => {
  expect(await outlines(createClient(), 'de')).toMatchObject([[{ id: 'tee' }]])
})

test("the Studio's field reports a skipped level at its block", () => {
  const validate = bodyField.validation({ custom: (check) => ({ warning: () => check }) })
  expect(validate(body)).toMatchObject([{ path: [{ _key: 'Greenh4' }] }])
})
