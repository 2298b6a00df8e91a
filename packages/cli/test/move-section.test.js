import { expect, test } from 'vitest'
import { project } from './project.js'

const git = { '.git/HEAD': '' }

/** The files after the move has been saved, and what was said on standard error. */
async function moved(files, args) {
  const { run, read } = project({ ...git, ...files })
  const { code, stderr } = await run(`edit ${args} -w`)
  const texts = Object.keys(files).map((name) => [name, read(name)])
  return { code, stderr, ...Object.fromEntries(texts) }
}

test('shows a diff, and saves only with --write', async () => {
  const files = { 'a.md': '# A\n\n## X\n\nx\n\n### Y\n', 'b.md': '# B\n\n## R\n' }
  const { run, read } = project(files)
  const { stdout, stderr } = await run('edit a.md move X --under b.md#r')
  expect(stdout).toContain('+### X\n+\n+x\n+\n+#### Y\n')
  expect(stderr).toBe('--write would update 2 files\n')
  expect(read('a.md')).toBe(files['a.md'])
  expect((await run('edit a.md move X --under b.md -w')).stdout).toBe(
    'updated a.md\nupdated b.md\n',
  )
  expect([read('a.md'), read('b.md')]).toEqual(['# A\n', '# B\n\n## R\n\n## X\n\nx\n\n### Y\n'])
})

test('definitions go along, stay where they are still used, and get free labels', async () => {
  const files = {
    'a.md':
      '# A\n\n## X\n\n[Loaf][l], [s], [`c`] and [c][].[^1]\n\n## Z\n\n[s]\n\n' +
      '[l]: loaf.md\n[s]: https://s.org\n[`c`]: https://code.org\n[c]: https://c.org\n[n]: https://n.org\n\n[^1]: See [n].\n\n    More.\n',
    'd/b.md': '# B\r\n\r\n[c][^1]\r\n\r\n[c]: https://other.org\r\n\r\n[^1]: Own.\r\n',
    'loaf.md': '',
  }
  const result = await moved(files, 'a.md move X --under d/b.md')
  expect(result['a.md']).toBe('# A\n\n## Z\n\n[s]\n\n[s]: https://s.org\n')
  expect(result['d/b.md']).toBe(
    (
      '# B\n\n[c][^1]\n\n## X\n\n[Loaf][l], [s], [`c`] and [c][c-2].[^2]\n\n[c]: https://other.org\n\n[^1]: Own.\n\n' +
      '[l]: ../loaf.md\n[s]: https://s.org\n[`c`]: https://code.org\n[c-2]: https://c.org\n[n]: https://n.org\n\n[^2]: See [n].\n\n    More.\n'
    ).replaceAll('\n', '\r\n'),
  )
  expect(result.stderr).toContain('[^1] is in use, so the moved section has [^2]')
  expect(result.stderr).not.toContain('no definition')
})

test('links follow in every direction, and with the IDs that are renumbered', async () => {
  const files = {
    'a.md':
      '# A\n\n[1](#notes) [2](#notes-1) [3](#spot)\n\n## Notes\n\n<a id="spot"></a>\n' +
      '![p](p.png) [a](#a) [self](#notes) [later](#notes-1) [b](d/b.md#notes) [up](#top)\n\n## Notes\n',
    'd/b.md': '# B\n\n[own](#notes) [in](../a.md#notes)\n\n## Notes\n',
    'c.md': '[1](./a.md#notes) [2](/a.md#notes-1) [3](d/b.md#notes) [4](a.md) [[a#spot]]\n',
    'p.png': '',
  }
  expect(await moved(files, 'a.md move #notes --before d/b.md#notes')).toMatchObject({
    'a.md': '# A\n\n[1](d/b.md#notes) [2](#notes) [3](d/b.md#spot)\n\n## Notes\n',
    'd/b.md':
      '# B\n\n[own](#notes-1) [in](#notes)\n\n## Notes\n\n<a id="spot"></a>\n' +
      '![p](../p.png) [a](../a.md#a) [self](#notes) [later](../a.md#notes) [b](#notes-1) [up](#top)\n\n## Notes\n',
    'c.md': '[1](./d/b.md#notes) [2](/a.md#notes) [3](d/b.md#notes-1) [4](a.md) [[a#spot]]\n',
    stderr: 'warning: c.md:1: the link to [[a#spot]] cannot follow; check it\n',
  })
})

test('both tables of contents follow', async () => {
  const page = (title, names) =>
    `# ${title}\n\n<!-- toc -->\n\n${names.map((name) => `- [${name}](#${name})\n`).join('')}\n<!-- tocstop -->\n` +
    names.map((name) => `\n## ${name}\n`).join('')
  const files = { 'a.md': page('A', ['x', 'y']), 'b.md': page('B', ['z']) }
  expect(await moved(files, 'a.md move x --after b.md#z')).toEqual({
    ...{ code: 0, stderr: '' },
    ...{ 'a.md': page('A', ['y']), 'b.md': page('B', ['z', 'x']) },
  })
})

test('the imports of MDX go along', async () => {
  const files = {
    'a.mdx':
      "import Chart from './Chart'\nimport { Tab, Tip } from 'ui'\n\n# A\n\n<Tip />\n\n## X\n\n<Chart />\n\n<Tab />\n",
    'd/b.mdx': '---\ntitle: B\n---\n\n## R\n',
    'Chart.jsx': '',
  }
  expect(await moved(files, 'a.mdx move X --after d/b.mdx#r')).toMatchObject({
    'a.mdx': "import { Tab, Tip } from 'ui'\n\n# A\n\n<Tip />\n",
    'd/b.mdx':
      "---\ntitle: B\n---\n\nimport Chart from '../Chart'\nimport { Tab } from 'ui'\n\n## R\n\n## X\n\n<Chart />\n\n<Tab />\n",
  })
})

test('HTML moves with its wrapper, and an ID that is in use gets a suffix', async () => {
  const files = {
    'a.html':
      '<h1 id="a">A</h1>\n<a href="#x">x</a>\n<section>\n<h2 id="x">X</h2>\n<a href="#a">a</a>\n</section>\n',
    'b.html': '<h1>B</h1>\n<h2 id="x">Own</h2>\n<p>b</p>\n',
  }
  expect(await moved(files, 'a.html move X --after b.html#x')).toMatchObject({
    'a.html': '<h1 id="a">A</h1>\n<a href="b.html#x-1">x</a>\n',
    'b.html': `${files['b.html']}<section>\n<h2 id="x-1">X</h2>\n<a href="a.html#a">a</a>\n</section>\n`,
  })
})

test('reStructuredText takes its definitions along', async () => {
  const files = {
    'a.rst': 'A\n=\n\nX\n-\n\nSee Python_.\n\nZ\n-\n\n.. _Python: https://python.org\n',
    'b.rst': 'B\n=\n\nText.\n',
  }
  expect(await moved(files, 'a.rst move X --under b.rst')).toMatchObject({
    'a.rst': 'A\n=\n\nZ\n-\n',
    'b.rst': 'B\n=\n\nText.\n\nX\n-\n\nSee Python_.\n\n.. _Python: https://python.org\n',
  })
})

test('--redirect records the anchors, and --links narrows the search', async () => {
  const link = '[x](/a.md#x)\n'
  const files = { 'a.md': '# A\n\n## X\n', 'b.md': '# B\n\n## X\n', 'c.md': link, 'd/e.md': link }
  const { run, read } = project({ ...git, ...files })
  await run('edit a.md move X --under b.md --redirect --links d -w')
  expect(JSON.parse(read('tocsmith.redirects.json')).redirects).toEqual({ '/a.md#x': '/b.md#x-1' })
  expect([read('c.md'), read('d/e.md')]).toEqual([link, '[x](/b.md#x-1)\n'])
})

test("a section of the file outranks another file's name", async () => {
  const files = { 'a.md': '# X\n\n# b.md#y\n', 'b.md': '# Y\n' }
  expect(await moved(files, 'a.md move X --under b.md#y')).toMatchObject({
    'a.md': '# b.md#y\n\n## X\n',
    'b.md': '# Y\n',
  })
})

test.each([
  ['a.md move X --under c.md#y', 'a.md: no section "c.md#y", and no file c.md'],
  ['a.md move X --under b.md#nope', 'b.md: no section "nope"'],
  ['a.md move X --before b.md', '--before needs a section, as in b.md#usage'],
  ['a.md move X --under b.rst', 'a.md: a section in Markdown cannot move to b.rst'],
  ['a.md move X --under open.md', 'open.md: '],
  ['a.md up X --redirect', '--redirect goes with a move to another file'],
  ['a.tex move X --under b.tex', 'a.tex: the section needs "\\newcommand{\\n}{1}"'],
])('edit %s is refused', async (args, message) => {
  const files = {
    ...{ 'a.md': '# A\n\n# X\n', 'b.md': '# B\n', 'b.rst': 'B\n=\n', 'open.md': '# O\n\n```\n' },
    ...{ 'a.tex': '\\newcommand{\\n}{1}\n\\section{X}\n\\n\n', 'b.tex': '\\section{B}\n' },
  }
  const { code, stderr, ...after } = await moved(files, args)
  expect(stderr).toContain(message)
  expect(code).toBeGreaterThan(0)
  expect(after).toEqual(files)
})

test('insert warns of a footnote or a reference that has no definition', async () => {
  const input = '## X\n\n[a][l] [b][k] t[0][1] [plain][^1]\n'
  const { stderr } = await project({ 'b.md': '# B\n\n[k]: /k\n' }).run(
    'edit b.md insert --under B --from -',
    { input },
  )
  expect(stderr.match(/\[.+?\]/g)).toEqual(['[l]', '[^1]'])
})
