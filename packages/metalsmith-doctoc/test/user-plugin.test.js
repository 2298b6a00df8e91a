import { createRequire } from 'node:module'
import doctoc from '@tocsmith/metalsmith-doctoc'
import { describe, expect, test } from 'vitest'
import { runFiles, runPage } from './run.js'

const Lines = createRequire(import.meta.url)('./fixtures/lines.cjs')
const using = (plugin, rest) => ({ plugins: { default: { plugin } }, ...rest })

test.each([
  ['a class', { plugins: { default: Lines } }],
  ['an instance', using(new Lines())],
  ['resolveFunc', using('lines', { resolveFunc: (name) => name === 'lines' && Lines })],
  ["require, from the site's directory", using('./fixtures/lines.cjs', { enableRequire: true })],
  ['resolveFunc after require', using('./no', { enableRequire: true, resolveFunc: () => Lines })],
])('runs a plugin given by %s', async (_, options) => {
  const { html, tree } = await runPage('= A\n=== <b>', options)
  expect(html).toBe('= A [doctoc-A]\n=== <b> [doctoc-lessbgreater]')
  expect(tree.childrenAll.map(({ level }) => level)).toEqual([1, 2])
  expect(String(tree)).toContain('<a href="#doctoc-lessbgreater">&lt;b&gt;</a>')
})

test('hands over the options, and text files of any name in their own encoding', async () => {
  const files = await runFiles(
    {
      'a.txt': { contents: Buffer.from('= é', 'latin1'), doctoc: 'lines' },
      'b.txt': { contents: '= B', doctoc: { config: 'lines', options: { idPrefix: 'b-' } } },
      'c.bin': { contents: '= C\0', doctoc: 'lines' },
    },
    doctoc({ plugins: { lines: { plugin: Lines, options: { idPrefix: 'x-' } } } }),
  )
  const texts = Object.values(files).map(({ contents }) => contents.toString('latin1'))
  expect(texts).toEqual(['= é [x-e]', '= B [b-B]', '= C\0'])
})

test('completes a tree that the plugin built by itself', async () => {
  const child = { heading: { id: 'a', title: 'A' }, level: 1, children: [] }
  const root = { level: 0, children: [child] }
  child.parent = root
  const { tree, ids } = await runPage('', using({ run: async () => root }))
  expect(ids).toEqual(['a'])
  expect(JSON.stringify(tree)).not.toContain('parent')
})

const loop = { children: [] }
loop.children.push(loop)

test.each([
  [using({ run() {} }), /^page.html: run\(\) of "plugins.default" returned no tree/],
  [using({ run: () => ({ children: [{}] }) }), /^page.html: each node .* "children"/],
  [using({ run: () => loop }), /^page.html: .* outline depth limit/],
  [using({ run: () => Promise.reject(new Error('broken')) }), /^page.html: broken$/],
  [using('./no', { enableRequire: true }), /cannot be loaded: ".\/no"; Cannot find module/],
])('says what went wrong in a plugin (%#)', async (options, message) => {
  await expect(runPage('', options)).rejects.toThrow(message)
})

describe('the API', () => {
  let api
  doctoc(using({ run() {}, setPluginsApi: (given) => (api = given) }))

  test('builds a tree step by step', () => {
    const headings = [{ level: 2 }, { level: 5 }]
    const root = api.createNodesFromHeadings(headings)
    api.finalizeNodes(root)
    expect(root.childrenAll.map(({ level }) => level)).toEqual([2, 5])
    api.normalizeLevelValues(root)
    expect(root.childrenAll.map(({ level }) => level)).toEqual([1, 2])
    expect(root.childrenAll[1].heading).toBe(headings[1])
    expect(() => api.createTreeFromHeadings([{}])).toThrow(/heading 1 has no numeric "level"/)
  })

  test('counts repeated IDs until the cache is cleared', () => {
    const ids = api.getIdGenerator({ idPrefix: '' })
    expect(() => ids.nextId()).toThrow(/call nextId\(text\) first/)
    expect([ids.nextId('A'), ids.nextId(), ids.nextId('A')]).toEqual(['A', 'A-1', 'A-2'])
    ids.clearCache()
    ids.set({ idLengthLimit: 1 })
    expect(ids.nextId('AB')).toBe('A')
  })

  test('leaves a file alone when the contents are deleted, and keeps their type', () => {
    const contents = Buffer.from('a')
    const [kept, bytes, text] = [{ contents }, { contents }, { contents: 'a' }]
    api.readFileContents((context) => delete context.contents, { file: kept })
    for (const file of [bytes, text]) {
      api.readFileContents((context) => (context.contents += 'b'), { file })
    }
    expect(kept.contents).toBe(contents)
    expect([bytes.contents, text.contents]).toEqual([Buffer.from('ab'), 'ab'])
  })
})
