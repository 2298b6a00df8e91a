import { editOutline } from '@tocsmith/formats'
import { expect, test } from 'vitest'

const blocks = (...parts) => `${parts.join('\n\n')}\n`
const edit = (source, operation, options) =>
  editOutline(source, operation.operation ? operation : { operation }, { lang: 'md', ...options })

/** `plain` becomes `numbered` and back, and a second run of each changes nothing. */
async function expectBothWays(plain, numbered, options) {
  expect(await edit(plain, 'number', options)).toBe(numbered)
  expect(await edit(numbered, 'number', options)).toBe(numbered)
  expect(await edit(numbered, 'unnumber', options)).toBe(plain)
  expect(await edit(plain, 'unnumber', options)).toBe(plain)
}

test('numbers all but the title and the contents, and links and the list follow', () =>
  expectBothWays(
    blocks(
      ...['# Orchard', '## Contents', '- [Pears](#pears)\n  - [`cut()` _now_](#cut-now)'],
      ...['## Pears', 'See [below](#cut-now).', '### `cut()` _now_', '> ## Quoted'],
    ),
    blocks(
      '# Orchard',
      '## Contents',
      '- [1 Pears](#1-pears)\n  - [1.1 `cut()` _now_](#11-cut-now)',
      ...['## 1 Pears', 'See [below](#11-cut-now).', '### 1.1 `cut()` _now_', '> ## Quoted'],
    ),
  ))

test.each([
  [['2024 in review', '1.2.0', '3.11 changes', '10 tips']],
  [['1.2 Fixes', '1.1 Fixes', '1.0 First release']],
  [['Intro', '3 ways to prune']],
  [['2 ways', '3 ways']],
  [['1 thing to know', 'Pears', 'Figs']],
  [['npm', 'yarn']],
])('keeps the titles %j', (titles) =>
  expectBothWays(
    blocks('# T', ...titles.map((title) => `## ${title}`)),
    blocks('# T', ...titles.map((title, index) => `## ${index + 1} ${title}`)),
  ),
)

test('keeps explicit IDs, and holds to the depths', () =>
  expectBothWays(
    blocks('# T', '## Pears {#p}', '### Cut', 'Figs\n----'),
    blocks('# T', '## 1 Pears {#p}', '### Cut', '2 Figs\n------'),
    { headingIds: true, maxDepth: 2 },
  ))

test.each([
  ['html', '<h1>T</h1><h2 id="a"><b>A</b></h2>', '<h1>T</h1><h2 id="a">1 <b>A</b></h2>'],
  ['asciidoc', '= T\n\n== A\n\n=== B\n', '= T\n\n== 1 A\n\n=== 1.1 B\n'],
  ['markdown', '# A\n\n## B\n\n# C\n', '# 1 A\n\n## 1.1 B\n\n# 2 C\n'],
])('works in %s', (lang, plain, numbered) => expectBothWays(plain, numbered, { lang }))

test('renumbers after a move, a deletion and new sections', async () => {
  let text = blocks('# T', '## 1 A', '### 1.1 B', '## 2 C', '## 3 D', '### 3.1 E', '## 4 F')
  for (const step of [
    { operation: 'move', node: '11-b', before: '1-a' },
    { operation: 'delete', node: '2-c' },
    { operation: 'insert', to: '10 tips', after: '1-a' },
    { operation: 'insert', to: '3.11 changes', under: '3-d' },
    { operation: 'insert', to: '3 ways', after: '4-f' },
    'number',
  ]) {
    text = await edit(text, step)
  }
  expect(text).toBe(
    blocks(
      ...['# T', '## 1 B', '## 2 A', '## 3 10 tips', '## 4 D', '### 4.1 E'],
      ...['### 4.2 3.11 changes', '## 5 F', '## 6 3 ways'],
    ),
  )
})

test("keeps the dots of the author's numbers, and finds a number inside markup", async () => {
  expect(await edit(blocks('## 2. **B**', '### 2.1 C', '## **1. A**', '## D'), 'number')).toBe(
    blocks('## 1. **B**', '### 1.1 C', '## **2. A**', '## 3. D'),
  )
})

test("keeps an author's numbered steps", () =>
  expectBothWays(
    blocks('# T', '## A', '### 1. Dig', '### 2. Plant'),
    blocks('# T', '## 1 A', '### 1.1 1. Dig', '### 1.2 2. Plant'),
  ))

test('takes a dash out with its number', async () => {
  expect(await edit(blocks('## 1 - A', '## 2 - B'), 'unnumber')).toBe(blocks('## A', '## B'))
})

test('tells of a number that it takes for a part of the title', async () => {
  const warnings = []
  await edit(blocks('# T', '## 10 tips'), 'number', { onWarning: (each) => warnings.push(each) })
  expect(warnings.map(({ message }) => message)).toEqual([expect.stringContaining('"10 tips"')])
})
