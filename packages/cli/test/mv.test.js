import { chmodSync } from 'node:fs'
import { expect, test } from 'vitest'
import { project } from './project.js'

const git = { '.git/HEAD': '' }

test('shows the move, and makes it only with --write', async () => {
  const { run, read, list } = project({
    ...git,
    'a.md':
      '# A\n\n![p](./p.png) [c](c.md#c) [self](a.md#a) [issues](../../issues) [x](https://x.org)\n',
    'c.md': '# C\r\n\r\n[a](a.md#a "A") <a href="/a.md">a</a>\r\n\r\n[r]: <./a.md>\r\n',
    'p.png': '',
  })
  const { stdout } = await run('mv a.md guide/')
  expect(stdout).toMatch(/^move a\.md -> guide\/a\.md\n--- a\.md\n/)
  expect(list()).toEqual(['.git', 'a.md', 'c.md', 'p.png'])

  expect(await run('mv a.md guide/ -w')).toMatchObject({
    stdout: 'updated a.md\nupdated c.md\nmoved a.md -> guide/a.md\n',
    stderr: '',
  })
  expect(list()).toEqual(['.git', 'c.md', 'guide', 'p.png'])
  expect(read('guide/a.md')).toBe(
    '# A\n\n![p](../p.png) [c](../c.md#c) [self](a.md#a) [issues](../../../issues) [x](https://x.org)\n',
  )
  expect(read('c.md')).toBe(
    '# C\r\n\r\n[a](guide/a.md#a "A") <a href="/guide/a.md">a</a>\r\n\r\n[r]: <./guide/a.md>\r\n',
  )
})

test('a folder goes into one that exists, and the links within it stay', async () => {
  const { run, read } = project({
    ...git,
    'api/a.md': '[b](b.md) [home](../README.md)\n',
    'api/b.md': '',
    'docs/x.md': '[api](../api/) [b](../api/b.md)\n',
    'README.md': '',
  })
  await run('mv api docs -w')
  expect(read('docs/api/a.md')).toBe('[b](b.md) [home](../../README.md)\n')
  expect(read('docs/x.md')).toBe('[api](api/) [b](api/b.md)\n')
})

test('a picture moves, in srcset too', async () => {
  const { run, read } = project({ 'p.png': '', 'a.html': '<img src="p.png" srcset="p.png 2x">' })
  await run(['mv', 'p.png', 'i/my p.png', '-w'])
  expect(read('a.html')).toBe('<img src="i/my%20p.png" srcset="i/my%20p.png 2x">')
})

test("records the address, and names the navigation's old path", async () => {
  const { run, read } = project({
    'mkdocs.yml': 'site_name: setup\nnav:\n  - Setup: setup.md\n',
    'docs/setup.md': '[i](../other/)\n',
    'docs/other.md': '[s](setup.md) [s](../setup/)\n',
  })
  expect((await run('mv docs/setup.md docs/guide/start.md --redirect -w')).stderr).toBe(
    'warning: mkdocs.yml:3: still names docs/setup.md; change it by hand\n',
  )
  expect(read('docs/other.md')).toBe('[s](guide/start.md) [s](../guide/start/)\n')
  expect(read('docs/guide/start.md')).toBe('[i](../../other/)\n')
  expect(JSON.parse(read('tocsmith.redirects.json')).redirects).toEqual({
    '/setup/': '/guide/start/',
  })
})

test("a picture that raw HTML names from the page's address follows", async () => {
  const { run, read } = project({
    'mkdocs.yml': 'site_name: x',
    'docs/g/a.md': '<img src="../../img/p.png">\n\n![p](../img/p.png)\n',
    'docs/img/p.png': '',
  })
  await run('mv docs/img docs/i -w')
  expect(read('docs/g/a.md')).toBe('<img src="../../i/p.png">\n\n![p](../i/p.png)\n')
})

test("names a sidebar that has the page's ID, but not another version's or package's", async () => {
  const sidebars = '{\n"docs": ["start"]\n}'
  const { run } = project({
    ...git,
    'docusaurus.config.js': "export default { presets: [['classic', { docs: {} }]] }",
    'sidebars.json': sidebars,
    'docs/Setup.md': '---\nid: start\n---\n',
    'versioned_sidebars/version-1.0-sidebars.json': sidebars,
    'examples/x/package.json': '{}',
    'examples/x/sidebars.json': sidebars,
  })
  expect((await run('mv docs/Setup.md docs/guide/ -w')).stderr).toBe(
    'warning: sidebars.json:2: still names docs/Setup.md; change it by hand\n',
  )
})

test("mdBook's summary and includes follow", async () => {
  const { run, read } = project({
    'book.toml': '[book]\n',
    'src/SUMMARY.md': '- [I](i.md)\n- [A](a.md)\n',
    'src/i.md': '[a](a.html)\n',
    'src/a.md': '```rust\n{{#include ../x.rs:2}}\n```\n\n[std](../std/index.html)\n',
    'x.rs': '',
  })
  expect((await run('mv src/a.md src/d/a.md -w')).stderr).toBe('')
  expect(read('src/SUMMARY.md')).toBe('- [I](i.md)\n- [A](d/a.md)\n')
  expect(read('src/i.md')).toBe('[a](d/a.html)\n')
  expect(read('src/d/a.md')).toBe(
    '```rust\n{{#include ../../x.rs:2}}\n```\n\n[std](../../std/index.html)\n',
  )
})

test('a link that cannot follow gets a warning', async () => {
  const { run } = project({ 'a.md': '', 'c.md': '[[a]]\n\n[x](<{{ base }}/a.md>) [[other]]\n' })
  expect((await run('mv a.md b.md -w')).stderr).toBe(
    'warning: c.md:1: the link to [[a]] cannot follow; check it\n' +
      'warning: c.md:3: the link to "{{ base }}/a.md" cannot follow; check it\n',
  )
})

test.each([
  ['a.md c.md', 'c.md: is there already'],
  ['a.md .', 'a.md: is there already'],
  ['d d/e', 'd: cannot move into itself'],
  ['x.md y.md', 'x.md: cannot read: no such file'],
  ['a.md c.md/x.md', 'c.md: is not a folder'],
  ['a.md', 'name one old and one new path'],
  ['a.md b.md', 'c.md: cannot write: the file is read-only'],
])('mv %s is refused', async (args, message) => {
  const { run, read, list, at } = project({
    'a.md': '',
    'c.md': '[a](a.md)',
    'd/x.md': '[a](../a.md)',
  })
  chmodSync(at('c.md'), 0o444)
  const { code, stderr } = await run(`mv ${args} -w`)
  expect(stderr).toContain(message)
  expect(code).toBeGreaterThan(0)
  expect([list(), read('d/x.md')]).toEqual([['a.md', 'c.md', 'd'], '[a](../a.md)'])
})
