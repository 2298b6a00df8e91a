import { chmodSync, symlinkSync } from 'node:fs'
import { describe, expect, it, test } from 'vitest'
import { project } from './project.js'

const guide = '# A\n\none\n\n# B\n\ntwo\n'
const swapped = '# B\n\ntwo\n\n# A\n\none\n'

test('it prints the result, and saves it only with --write', async () => {
  const { run, read } = project({ 'a.md': guide })
  expect(await run('edit a.md up B')).toMatchObject({ code: 0, stdout: swapped, stderr: '' })
  expect((await run('edit a.md rename B --to C --diff')).stdout).toContain('\n-# B\n+# C\n')
  expect(read('a.md')).toBe(guide)
  expect((await run('edit a.md up B --write')).stdout).toBe('updated a.md\n')
  expect(read('a.md')).toBe(swapped)
})

test('an editor gets the text, the line and the warnings of standard input as JSON', async () => {
  const input = `[b](#b)\n\n${guide}`
  expect(await project().json('edit - delete :9 --lang md --json', { input })).toEqual({
    text: '[b](#b)\n\n# A\n\none\n',
    line: 3,
    warnings: [{ line: 1, message: 'the link to "#b" has lost its target' }],
  })
})

test.each([
  ['', 'C a b z y'],
  [' --deep', 'C a b y z'],
  [' --ignore-case', 'a b z y C'],
  [' --reverse', 'b z y a C'],
  [' --flip', 'a C b z y'],
  [' --shuffle --seed 1', 'C b z y a'],
])('sort%s gives the order %s', async (flags, order) => {
  const { stdout } = await project({ 'a.md': '# b\n## z\n## y\n# C\n# a\n' }).run(
    `edit a.md sort${flags}`,
  )
  expect(stdout.match(/\w/g).join(' ')).toBe(order)
})

test('--from inserts sections at the level of their new place', async () => {
  const { run } = project({ 'a.md': guide })
  const { stdout } = await run('edit a.md insert --under B --from -', { input: '# C\n## D\n' })
  expect(stdout).toBe(`${guide}\n## C\n### D\n`)
})

test('the encoding, the byte order mark and the line ends stay', async () => {
  const utf16 = (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le')
  const { run, bytes } = project({ 'a.md': utf16(guide) })
  await run('edit a.md up B -w')
  expect(bytes('a.md')).toEqual(utf16(swapped))
})

test.each([
  ['a.org', Buffer.from('* Caf\xe9\n', 'latin1'), 'rename :1 --to 日本', 'lacks a character'],
  ['a.md', Buffer.from('# A\n\xff\n# B\n', 'latin1'), 'up B --encoding utf-8', 'not utf-8'],
])('%s is left alone if its encoding would lose text', async (name, contents, edit, message) => {
  const { run, bytes } = project({ [name]: contents })
  const { code, stderr } = await run(`edit ${name} ${edit} -w`)
  expect([code, bytes(name)]).toEqual([1, contents])
  expect(stderr).toContain(message)
})

describe('--links', () => {
  const files = {
    'docs/a.md': guide,
    'README.md': '# B\n[1](docs/a.md#b) [2](docs/a#b) [3](#b) [4](a.md#b)\n',
    'site/i.html': '<a href="../docs/a.html#b">1</a>',
  }
  const rename = 'edit docs/a.md rename B --to C --links .'

  it('changes other files only with --write', async () => {
    const { run, read, at } = project(files)
    symlinkSync('README.md', at('copy.md'))
    expect((await run(rename)).stderr).toBe('--write would update links in 2 other files\n')
    expect((await run(`${rename} --diff`)).stdout.match(/^\+\+\+/gm)).toHaveLength(3)
    expect(read('README.md')).toBe(files['README.md'])
    expect((await run(`${rename} --write`)).code).toBe(0)
    expect(read('README.md')).toBe('# B\n[1](docs/a.md#c) [2](docs/a#c) [3](#b) [4](a.md#b)\n')
    expect(read('site/i.html')).toBe('<a href="../docs/a.html#c">1</a>')
  })

  it('tells which links a delete leaves dead', async () => {
    const { stderr } = await project(files).run('edit docs/a.md delete B --links site')
    expect(stderr).toBe(
      'warning: site/i.html:1: the link to "../docs/a.html#b" has lost its target\n',
    )
  })

  it('writes nothing if one file cannot be read', async () => {
    const { run, read } = project({ ...files, 'z.md': Buffer.alloc(64) })
    expect(await run(`${rename} -w`)).toMatchObject({ code: 1, stdout: '' })
    expect(read('docs/a.md')).toBe(guide)
  })

  it('writes nothing if one file cannot be written', async () => {
    const { run, read, at } = project(files)
    chmodSync(at('site/i.html'), 0o444)
    expect((await run(`${rename} -w`)).stderr).toContain('site/i.html: cannot write')
    expect(read('docs/a.md')).toBe(guide)
  })
})

test.each([
  ['edit a.md', 'name a file and an operation'],
  ['edit a.md up A', 'a.md:1: "A" is already the first section at the top level'],
  ['edit a.md move A', 'move needs --before or --after or --under'],
  ['edit a.md up A B', 'put a title with spaces in quotes'],
  ['edit a.md rename A B', 'one word too many; use --to'],
  ['edit a.md move A --to B', 'it takes NODE, --before, --after, --under'],
  ['edit - up A --write', '--write needs a file'],
])('"%s" exits 1 with advice', async (args, message) => {
  const { code, stdout, stderr } = await project({ 'a.md': guide }).run(args)
  expect([code, stdout]).toEqual([1, ''])
  expect(stderr).toContain(message)
})

test('an edit keeps the list as the settings of write ask', async () => {
  const { run, read } = project({
    'tocsmith.config.json': '{"write": {"maxDepth": 2, "bullet": "*"}}',
    'a.md': '<!-- toc -->\n\n* [A](#a)\n* [B](#b)\n\n<!-- tocstop -->\n\n## A\n\n## B\n',
  })
  await run('edit a.md demote b -w')
  expect(read('a.md')).toContain('\n\n* [A](#a)\n\n<!-- tocstop')
  expect(await run('write --check a.md')).toMatchObject({ code: 0 })
})

test('the operation may come before the file', async () => {
  expect((await project({ 'a.md': guide }).run('edit up a.md B')).stdout).toBe(swapped)
})

test.each(['a.yaml', 'section a.yaml a', 'grep a a.yaml'])(
  '"%s" warns of invalid data',
  async (args) => {
    const { code, stderr } = await project({ 'a.yaml': 'a: 1\nb: *c\n' }).run(args)
    expect([code, stderr]).toEqual([0, expect.stringContaining('warning: a.yaml:2: invalid YAML')])
  },
)

test('code and a large text are outlined where the flags of V8 cannot be set', async () => {
  const stub = `require('v8').setFlagsFromString = () => { throw new Error('none') }
    require('module').syncBuiltinESMExports()`
  const large = `# Steep\n\n${'tea '.repeat(4_100_000)}`
  const { run } = project({ 'stub.cjs': stub, 'a.py': 'def brew():\n    pass\n', 'b.md': large })
  const { stdout } = await run('a.py b.md', { env: { NODE_OPTIONS: '-r ./stub.cjs' } })
  expect(stdout).toMatch(/brew[^]*Steep/)
})

test('a rename warns of the markup that it drops, and --markup takes a title as source', async () => {
  const { run, json } = project({ 'a.md': '# `a` <Badge />\n' })
  expect(await run('edit a.md rename :1 --to b')).toMatchObject({
    stdout: '# b <Badge />\n',
    stderr: expect.stringContaining('a.md:1: the new title has no place for "`a`"'),
  })
  expect((await json('section a.md :1 --json')).markup).toBe('`a` <Badge />')
  expect((await run('edit a.md rename :1 --to `b` --markup')).stdout).toBe('# `b`\n')
})
