import { expect, test } from 'vitest'
import { editor } from './editor.js'

test('goes to the heading or the anchor that a fragment names', async () => {
  const links = {
    '(#|größe-1)': ['a.md', 2, 'Größe'],
    '#gr%C3%B6|%C3%9Fe': ['a.md', 0, 'Größe'],
    '[in the| text]': ['a.md', 6, 'spot'],
    'b%20c|#saved': ['b c.md', 0, 'Saved'],
    'sub/|#draft': ['sub/README.md', 1, 'Draft'],
    'raw| link': ['d.html', 0, 'Tea'],
  }
  const { open, askAt, uriOf, textIn } = await editor({
    'b c.md': '# Saved\n',
    'sub/README.md': '# Draft\n',
    'd.html': '<p>🍵<section id="t"><h1>Tea</h1></section>',
  })
  await open('sub/README.md', '\n# Draft\n')
  await open(
    'a.md',
    `# Größe\r\n\r\n## Größe\r\n\r\n\`<a id="spot">\`\r\n\r\n🍵 <a id="spot"></a>
🍵 [a](#größe-1) [b](#gr%C3%B6%C3%9Fe) plain [in the text](#spot) [d](b%20c#saved) [e](sub/#draft)
<a href="d.html#t">raw link</a> after [f](#dead) [g](https://example.com/#größe)`,
  )
  for (const [mark, [name, line, text]] of Object.entries(links)) {
    const { uri, range } = await askAt('definition', 'a.md', mark)
    expect([uri, range.start.line, textIn(name, range)]).toEqual([uriOf(name), line, text])
  }
  for (const mark of ['#|dead', 'com/#|', 'pla|in', 'aft|er']) {
    expect(await askAt('definition', 'a.md', mark)).toBe(null)
  }
})

test('completes the fragments of this file and of others, in links only', async () => {
  const { open, askAt, textIn } = await editor({ 'b c.md': '# Saved\n' })
  await open(
    'a.md',
    '# Zoo\n## Ant[^1]\n<a id="a (b)"></a>\n\n🍵 [a](#z\n\n[b](<b c.md#>)\n\n[c]: b%20c.md#s\n\nissue #1 [d](gone.md#)\n\n[^1]: Note\n',
  )
  const texts = async (mark) =>
    (await askAt('completion', 'a.md', mark)).map(({ textEdit }) => textEdit.newText)
  const items = await askAt('completion', 'a.md', '(#z|')
  expect(items.map(({ detail }) => detail)).toEqual(['Zoo', 'Ant', undefined])
  expect(textIn('a.md', items[0].textEdit.range)).toBe('#z')
  expect(await texts('(#z|')).toEqual(['#zoo', '#ant1', '#a%20%28b%29'])
  expect(await texts('b c.md#|')).toEqual(['#saved'])
  expect(await texts('c.md#s|')).toEqual(['#saved'])
  for (const mark of ['#| Zoo', 'issue #|', 'gone.md#|']) expect(await texts(mark)).toEqual([])
})

test('completes in an unclosed href, with only the IDs that the page has', async () => {
  const { open, askAt } = await editor()
  await open('a.html', '<a href="#\n<h1 id="tea">Tea</h1><h2>No ID</h2><p id="note">')
  const items = await askAt('completion', 'a.html', '"#|')
  expect(items.map(({ label }) => label)).toEqual(['#tea', '#note'])
})

test('renames a heading, and the list and the links of all files follow', async () => {
  const guide = (title, id) =>
    `# Guide\r\n\r\n<!-- toc -->\r\n\r\n- [${title}](#${id})\r\n\r\n<!-- tocstop -->\r\n\r\n## ${title}\r\n\r\n🍵 [a](#${id})\r\n`
  const link = '[a](guide.md#größe)\n'
  const { open, askAt, outcome } = await editor({
    'tocsmith.config.json': '{"exclude": ["old.md"]}',
    '.gitignore': 'built.md',
    'guide.md': '# Stale\n',
    'open.md': 'stale\n',
    'sub dir/closed.md': '\n🍵 [a](../guide.md#gr%C3%B6%C3%9Fe) [b](#größe)\n\n# Größe\n',
    ...{ 'old.md': link, 'built.md': link, 'node_modules/x/a.md': link },
  })
  await open('guide.md', guide('Größe', 'größe'))
  await open('open.md', link)
  const expected = {
    'guide.md': guide('Size', 'size'),
    'open.md': '[a](guide.md#size)\n',
    'sub dir/closed.md': '\n🍵 [a](../guide.md#size) [b](#größe)\n\n# Größe\n',
  }
  for (const [name, mark] of [
    ['guide.md', '#|# Größe'],
    ['open.md', '#gr|öße'],
  ]) {
    expect(await askAt('prepareRename', name, mark)).toMatchObject({ placeholder: 'Größe' })
    const edit = await askAt('rename', name, mark, { newName: 'Size' })
    expect(outcome(edit)).toEqual(expected)
    expect(edit.documentChanges.map((each) => each.textDocument.version)).toEqual([1, 1, null])
  }
})

test('offers a title as it is written, and takes the answer as written', async () => {
  const title = 'Calling `run()` in {{ site.product }} for $\\alpha$ ![new](new.svg)'
  const { open, askAt, outcome } = await editor({ 'a.md': `## ${title} ##\n` })
  await open('a.md')
  expect(await askAt('prepareRename', 'a.md', 'C|alling')).toMatchObject({ placeholder: title })
  const newName = title.replace('Calling', 'Using')
  expect(outcome(await askAt('rename', 'a.md', 'C|alling', { newName }))).toEqual({
    'a.md': `## ${newName} ##\n`,
  })
})

test('renames an explicit ID from a link or from itself, and the title apart from it', async () => {
  const page = (id, title) =>
    `<!-- id="tea" --><a href="#${id}">x</a><h1 id="${id}">${title}</h1><p id="pot">`
  const { open, askAt, outcome } = await editor({
    'a.html': page('tea', 'Tea'),
    'b.html': '<a href="a.html#tea">x</a>',
  })
  await open('a.html')
  const renamed = async (mark, newName) =>
    outcome(await askAt('rename', 'a.html', mark, { newName }))
  for (const mark of ['"#|tea', '<h1 id="t|ea']) {
    expect(await askAt('prepareRename', 'a.html', mark)).toMatchObject({ placeholder: 'tea' })
    expect(await renamed(mark, '#brew')).toEqual({
      'a.html': page('brew', 'Tea'),
      'b.html': '<a href="a.html#brew">x</a>',
    })
  }
  expect(await renamed('>T|ea', '<b>A</b>')).toEqual({ 'a.html': page('tea', '<b>A</b>') })
  await expect(renamed('"#|tea', 'pot')).rejects.toThrow('has that ID already')
  await expect(renamed('"#|tea', 'a"b')).rejects.toThrow('without spaces, quotes')
})

test('keeps links on a heading whose slug a renamed ID sets free', async () => {
  const { open, askAt, outcome } = await editor({ 'tocsmith.config.json': '{"headingIds":true}' })
  await open('a.md', '# A {#tea}\n# Tea\n[a](#tea) [b](#tea-1)\n')
  expect(outcome(await askAt('rename', 'a.md', '{#t|ea', { newName: 'a' }))).toEqual({
    'a.md': '# A {#a}\n# Tea\n[a](#a) [b](#tea)\n',
  })
})

test('renames in any markup, refuses an empty title, and leaves prose and code alone', async () => {
  const { open, askAt, outcome } = await editor()
  await open('a.rst', 'Tea\n===\n\nprose\n')
  await open('a.py', 'def tea(): pass\n')
  const edit = await askAt('rename', 'a.rst', 'Tea', { newName: 'Green tea' })
  expect(outcome(edit)).toEqual({ 'a.rst': 'Green tea\n=========\n\nprose\n' })
  await expect(askAt('rename', 'a.rst', 'Tea', { newName: ' ' })).rejects.toThrow('needs some text')
  expect(await askAt('prepareRename', 'a.rst', 'prose')).toBe(null)
  expect(await askAt('prepareRename', 'a.py', 'tea')).toBe(null)
})
