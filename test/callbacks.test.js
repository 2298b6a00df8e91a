// Whatever a user's callback throws reaches the caller as a TocsmithError with the code "failed".
import { outlineCode } from '@tocsmith/code'
import { createIdScope } from '@tocsmith/core'
import { addIds as addDomIds, followToc, mountToc, watchActiveHeading } from '@tocsmith/dom-toc'
import { editOutline, outline, outlineStream, readSection, searchSections } from '@tocsmith/formats'
import { updateToc } from '@tocsmith/formats'
import { addIds, sections } from '@tocsmith/html'
import markdownItToc from '@tocsmith/markdown-it-toc'
import doctoc from '@tocsmith/metalsmith-doctoc'
import { headingsValidator, lostAnchors, portableTextToc } from '@tocsmith/portable-text-toc'
import { addToc } from '@tocsmith/rehype-toc'
import remarkToc, { toc } from '@tocsmith/remark-toc'
import { JSDOM } from 'jsdom'
import markdownIt from 'markdown-it'
import Metalsmith from 'metalsmith'
import rehypeParse from 'rehype-parse'
import remarkParse from 'remark-parse'
import { unified } from 'unified'
import { expect, test } from 'vitest'

const mine = new TypeError('mine')
function fail() {
  throw mine
}

const html = '<h2>Tea</h2><h2>Tea</h2>'
const markdown = '<!-- toc -->\n\n## Tea\n\n## Tea\n\n## Milk\n\n[a](#milk)\n'
const block = { style: 'h2', children: [{ _type: 'span', text: 'Tea' }, { _type: 'icon' }] }
const blocks = [block, block]
const hast = () => unified().use(rehypeParse).parse(html)
const mdast = () => unified().use(remarkParse).parse(markdown)
const md = (options) => ({ lang: 'md', ...options })
const deletion = { operation: 'delete', node: 'milk' }
const metalsmith = (options) =>
  doctoc(options)({ 'a.html': { contents: Buffer.from(html), doctoc: true } }, Metalsmith('.'))

/** A page that its reader opens at a heading, so that `onChange` is called at once. */
function openPage() {
  const page = '<nav><a href="#tea">Tea</a></nav><h2 id="tea">Tea</h2>'
  const { window } = new JSDOM(page, { url: 'https://example.org/#tea' })
  // jsdom lays nothing out, and a heading with no box counts as hidden.
  window.Element.prototype.getClientRects = () => [{}]
  window.Element.prototype.checkVisibility = () => true
  window.document.scrollingElement = window.document.documentElement
  return window.document
}

const naming = {
  slug: { slug: fail },
  'slug.duplicates': { slug: Object.assign((text) => text, { duplicates: fail }) },
}
const common = { ...naming, skip: { skip: fail } }
const onChange = { onChange: fail }
const label = { permalinks: { label: fail } }
const inlineText = { inlineText: fail }
const pluginWith = (methods) => ({
  plugins: { default: { plugin: { run() {}, ...methods }, options: {} } },
})

/** Each function, and for each of its callbacks the options that make that one throw. */
const functions = {
  addIds: [(options) => addIds(html, options), common],
  'addIds with markers': [
    (options) => addIds(`<!-- toc -->${html}`, { ...options, markers: true }),
    common,
  ],
  sections: [
    (options) => sections(`<nav></nav>${html}`, options),
    { skip: common.skip, untitled: { untitled: fail } },
  ],
  'addIds in a DOM': [(options) => addDomIds(new JSDOM(html).window.document, options), common],
  addToc: [(options) => addToc(hast(), options), { ...common, label }],
  mountToc: [(options) => mountToc(openPage().body, options), { skip: common.skip, onChange }],
  followToc: [(options) => followToc(openPage().querySelector('nav'), options), { onChange }],
  watchActiveHeading: [
    (options) => watchActiveHeading(['tea'], options.onChange, { container: openPage() }),
    { onChange },
  ],
  markdownItToc: [
    (options) => markdownIt().use(markdownItToc, options).render(markdown),
    { ...common, label },
  ],
  remarkToc: [
    (options) => unified().use(remarkToc, options).runSync(mdast()),
    { ...common, parents: { parents: fail } },
  ],
  toc: [(options) => toc(mdast(), options), { parents: { parents: [fail] } }],
  portableTextToc: [(options) => portableTextToc(blocks, options), { ...common, inlineText }],
  lostAnchors: [(options) => lostAnchors(blocks, blocks, options), { ...naming, inlineText }],
  headingsValidator: [(options) => headingsValidator(options)(blocks), { ...naming, inlineText }],
  outline: [(options) => outline(markdown, md(options)), common],
  outlineCode: [
    (options) => outlineCode('a = 1\nb = 2', { lang: 'toml', ...options }),
    { slug: naming.slug, skip: common.skip },
  ],
  outlineStream: [
    (options) => outlineStream([markdown], md(options)).next(),
    { skip: common.skip },
  ],
  updateToc: [(options) => updateToc(markdown, options), common],
  readSection: [(options) => readSection(markdown, 'milk', md(options)), naming],
  searchSections: [(options) => searchSections(markdown, 'a', md(options)), naming],
  editOutline: [
    (options) => editOutline(markdown + '\n## End\n\n[a](#milk)\n', deletion, md(options)),
    { ...naming, onWarning: { onWarning: fail } },
  ],
  createIdScope: [
    ({ slug }) => createIdScope(['a']).unique('a', slug),
    { duplicates: naming['slug.duplicates'] },
  ],
  doctoc: [
    metalsmith,
    {
      ...common,
      slugFunc: { slugFunc: fail },
      resolveFunc: { plugins: { default: 'own' }, resolveFunc: fail },
      "a plugin's constructor": { plugins: { default: fail } },
      run: pluginWith({ run: fail }),
      setPluginsApi: pluginWith({ setPluginsApi: fail }),
      setDefaultOptions: pluginWith({ setDefaultOptions: fail }),
    },
  ],
}

const cases = Object.entries(functions).flatMap(([name, [call, callbacks]]) =>
  Object.entries(callbacks).map(([callback, options]) => [name, callback, () => call(options)]),
)

test.each(cases)('%s reports what %s throws', async (_, __, call) => {
  const error = await Promise.resolve()
    .then(call)
    .catch((thrown) => thrown)
  expect(error).toMatchObject({ name: 'TocsmithError', code: 'failed', reason: 'mine' })
  expect(error.cause).toBe(mine)
})

test.each(['words', null])('a thrown %j, which is no Error, is reported too', (thrown) => {
  function slug() {
    throw thrown
  }
  expect(() => addIds(html, { slug })).toThrow(
    expect.objectContaining({ code: 'failed', reason: String(thrown), cause: thrown }),
  )
})
