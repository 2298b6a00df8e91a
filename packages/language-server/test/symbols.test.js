import { outline } from '@tocsmith/formats'
import { expect, test } from 'vitest'
import { editor } from './editor.js'

const shape = (items, key = 'name') =>
  items
    .map((item) => item[key] + (item.children?.length ? `[${shape(item.children, key)}]` : ''))
    .join(' ')

const samples = {
  'a.md': '# 🍵 Tea\n\n> # Quoted\n\nGreen\n-----\n\n```\n# no\n```\n\n# End\n',
  'a.html': '<p>🍵</p><h1 title="Tea">Tea</h1><h2>Green</h2><h2>Black</h2><h1>End</h1>',
  'a.rst': '===\nTea\n===\n\n.. _green:\n\nGreen\n-----\n\ntext\n',
  'a.org': '* Tea\n** TODO Green :tag:\ntext\n* End\n',
  'a.tex': '\\section{Tea}\n\\subsection{Green}\ntext\n',
  'a.py': '@cached\nclass Tea:\n    def brew(self):\n        pass\n\ndef pour(): pass\n',
  'a.json': '{"🍵":{"green":1,"black":{"strong":2}},"end":3}',
}

test.each(['\n', '\r\n'])(
  'symbols are the outline, and select their titles, with %j',
  async (eol) => {
    const { open, ask, textIn } = await editor()
    const order = (a, b) => a.line - b.line || a.character - b.character
    const holds = (outer, inner) =>
      order(outer.start, inner.start) <= 0 && order(inner.end, outer.end) <= 0
    for (const [path, sample] of Object.entries(samples)) {
      const text = sample.replaceAll('\n', eol)
      await open(path, text)
      const symbols = await ask('documentSymbol', path)
      expect(shape(symbols)).toBe(shape(await outline(text, { path }), 'text'))
      const check = (siblings, parent) =>
        siblings.forEach(({ name, range, selectionRange, children = [] }, index) => {
          expect(textIn(path, selectionRange)).toBe(name)
          expect(holds(range, selectionRange) && holds(parent ?? range, range)).toBe(true)
          if (index)
            expect(order(siblings[index - 1].range.end, range.start)).toBeLessThanOrEqual(0)
          check(children, range)
        })
      check(symbols)
    }
  },
)

test('follows an unsaved buffer through changes beside astral characters', async () => {
  const { open, type, ask } = await editor({ 'a.md': '# On disk\n' })
  await open('a.md', '# 𝒳🍵 Tea\r\n')
  void type('a.md', 'Tea', 'Pot\r\n## Lid')
  const before = ask('documentSymbol', 'a.md')
  void type('a.md', 'Lid', 'Spout')
  expect(shape(await before)).toBe('𝒳🍵 Pot[Lid]')
  expect(shape(await ask('documentSymbol', 'a.md'))).toBe('𝒳🍵 Pot[Spout]')
})

test('counts a byte order mark that the editor sends', async () => {
  const { open, ask, textIn } = await editor()
  await open('a.md', '\ufeff# Tea\n')
  const [{ selectionRange }] = await ask('documentSymbol', 'a.md')
  expect(textIn('a.md', selectionRange)).toBe('Tea')
})

test('shows a section that the table of contents leaves out, and none without a title', async () => {
  const { open, ask } = await editor({ 'tocsmith.config.json': '{"maxDepth": 1}' })
  await open('a.md', '# A\n## B <!-- omit in toc -->\n#\n## C\ntext\n')
  const symbols = await ask('documentSymbol', 'a.md')
  expect(shape(symbols)).toBe('A[B C]')
  expect(symbols[0].range.end).toEqual({ line: 4, character: 4 })
})

test('gives code its kinds, in a flat list for an editor that takes no tree', async () => {
  const { open, ask } = await editor({}, { capabilities: {} })
  await open('a.py', samples['a.py'])
  expect(await ask('documentSymbol', 'a.py')).toMatchObject([
    { name: 'Tea', kind: 5, location: { range: { start: { line: 0 }, end: { line: 3 } } } },
    { name: 'brew', kind: 6, containerName: 'Tea' },
    { name: 'pour', kind: 12 },
  ])
})

test("takes the editor's word for the language where the name tells none", async () => {
  const { open, ask } = await editor()
  await open('untitled:Untitled-1', '# Tea\n', 'markdown')
  await open('untitled:Untitled-2', 'const Tea = () => <b />\n', 'typescriptreact')
  await open('untitled:Untitled-3', '# Tea\n', 'unheard-of')
  expect(shape(await ask('documentSymbol', 'untitled:Untitled-1'))).toBe('Tea')
  expect(shape(await ask('documentSymbol', 'untitled:Untitled-2'))).toBe('Tea')
  expect(await ask('documentSymbol', 'untitled:Untitled-3')).toBe(null)
  expect(await ask('documentSymbol', 'never-opened.md')).toBe(null)
})

test('folds each section to its last text, and drops the deepest past the limit', async () => {
  const text = '# A\r\n\r\n## B\r\nb\r\n\r\n## Empty\r\n\r\n# C\r\nc\r\n\r\n'
  const foldsWith = async (foldingRange) => {
    const { open, ask } = await editor({}, { capabilities: { textDocument: { foldingRange } } })
    await open('a.md', text)
    return (await ask('foldingRange', 'a.md')).map((fold) => `${fold.startLine}-${fold.endLine}`)
  }
  expect(await foldsWith({})).toEqual(['0-5', '2-3', '7-8'])
  expect(await foldsWith({ rangeLimit: 2 })).toEqual(['0-5', '7-8'])
})
