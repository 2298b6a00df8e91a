import { readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { applyPatch } from 'diff'
import { fromMarkdown } from 'mdast-util-from-markdown'
import { toString } from 'mdast-util-to-string'
import { format } from 'prettier'
import { expect, test } from 'vitest'
import { ended, markers, project } from './project.js'

const cases = JSON.parse(readFileSync(join(import.meta.dirname, 'fixtures/markdown.json'), 'utf8'))
const plain = '# Title\n\nIntro.\n\n## One\n\n## Two\n'
const stale = `# Title\n\n${markers}\n## One\n\n## Two\n`

/** The first list of `markdown`, as `[depth, label, id]`. */
function listIn(markdown) {
  const rows = (list, depth) =>
    list.children.flatMap(({ children: [paragraph, inner] }) => [
      [depth, toString(paragraph), decodeURIComponent(paragraph.children[0].url.slice(1))],
      ...(inner ? rows(inner, depth + 1) : []),
    ])
  const list = fromMarkdown(markdown).children.find(({ type }) => type === 'list')
  return list ? rows(list, 1) : []
}

const idsIn = (markdown) => listIn(markdown).map(([, , id]) => id)

test.each([...new Set(cases.map(({ args }) => args.join(' ')))])(
  'passes the reported cases with flags "%s", changes nothing the second time, and leaves no dead link',
  async (flags) => {
    const group = cases.filter(({ args }) => args.join(' ') === flags)
    const names = group.map(({ name }) => `${name}.md`)
    const { run, read } = project(
      Object.fromEntries(group.map(({ input }, at) => [names[at], input])),
    )
    expect((await run(`write ${flags} ${names.join(' ')}`)).code).toBe(0)
    const written = names.map(read)
    group.forEach(({ name, toc, keep }, at) => {
      expect(listIn(written[at]), name).toEqual(toc)
      for (const text of keep) expect(written[at], name).toContain(text)
    })
    expect(await run(`write ${flags} ${names.join(' ')}`)).toMatchObject({ code: 0, stdout: '' })
    expect(names.map(read)).toEqual(written)
    const audit = await run(`audit . --disable all --enable dead-fragment ${flags}`)
    expect(audit).toMatchObject({ code: 0, stdout: '' })
  },
)

test('adds markers to a named file, and to those of a folder only with --insert', async () => {
  const { run, read } = project({ 'a.md': plain, 'docs/b.md': plain, 'docs/c.md': stale })
  await run('write a.md --update-only')
  expect(read('a.md')).toBe(plain)
  expect(await run('write a.md docs')).toMatchObject({
    code: 0,
    stdout: 'updated a.md\nupdated docs/c.md\n',
    stderr: '2 files updated, 1 with no table of contents (--insert adds one)\n',
  })
  expect(idsIn(read('a.md'))).toEqual(['one', 'two'])
  expect(read('docs/b.md')).toBe(plain)
  expect(await run('write docs --insert --quiet')).toMatchObject({ stdout: '', stderr: '' })
  expect(read('docs/b.md')).toBe(read('a.md'))
  expect(await format(read('a.md'), { parser: 'markdown' })).toBe(read('a.md'))
})

test('adds IDs to HTML and fills its markers', async () => {
  const { run, read } = project({ 'a.html': '<!-- toc --><!-- tocstop --><H2 class=x>One</H2>' })
  await run('write .')
  expect(read('a.html')).toMatch(/<a href="#one">One<\/a>.*<H2 id="one" class=x>One<\/H2>$/)
})

test('with --check writes nothing, and shows the very change that write would make', async () => {
  const source = `${stale}${'\nMore.\n'.repeat(9)}`
  const page = `<h1>A</h1>\n${'<p>text\n'.repeat(9)}<h2>B</h2>\n`
  const many = '<h2>A</h2>\n<p>\n'.repeat(1500)
  const files = { 'a.md': source, 'b.html': page, 'c.html': many }
  const { run, read } = project(files)
  for (const [name, text] of Object.entries(files)) {
    const { code, stdout } = await run(`write --check ${name}`)
    expect([code, read(name)]).toEqual([1, text])
    await run(`write ${name}`)
    expect(applyPatch(text, stdout)).toBe(read(name))
  }
  expect(await run('write --check .')).toMatchObject({ code: 0, stdout: '' })
})

test('prints one file with --stdout or from a pipe, with --all, --title and --bullet', async () => {
  const { run, read } = project({ 'a.md': stale, 'b.md': stale })
  const flags = '--all --title Contents --bullet *'
  const { stdout } = await run(`write a.md --stdout ${flags}`)
  expect(stdout).toContain('**Contents**\n\n* [Title](#title)\n  * [One](#one)\n')
  expect(read('a.md')).toBe(stale)
  expect((await run(`write - --lang markdown ${flags}`, { input: stale })).stdout).toBe(stdout)
  expect(await run('write . --stdout')).toMatchObject({ code: 1, stdout: '' })
})

test("works between doctoc's markers, and obeys DOCTOC SKIP", async () => {
  const start = '<!-- START doctoc generated TOC please keep comment here to allow auto update -->'
  const skipped = `<!-- DOCTOC SKIP -->\n\n${plain}`
  const doctoc = `${start}\n\n- [Old](#old)\n\n${start.replace('START', 'END')}\n\n## New\n`
  const { run, read } = project({ 'a.md': doctoc, 'b.md': skipped })
  expect((await run('write a.md b.md')).stderr).toBe('1 file updated, 1 marked DOCTOC SKIP\n')
  expect(read('a.md')).toBe(doctoc.replace('[Old](#old)', '[New](#new)'))
  expect(read('b.md')).toBe(skipped)
})

test('does not touch a file that is up to date', async () => {
  const { run, at } = project({ 'a.md': stale })
  await run('write a.md')
  const { ino, mtimeMs } = statSync(at('a.md'))
  await run('write a.md')
  expect(statSync(at('a.md'))).toMatchObject({ ino, mtimeMs })
})

test('finishes its work when nobody reads its output', async () => {
  const { start, read } = project({ 'a.md': stale, 'b.md': stale })
  const child = start('write .')
  child.stdout.destroy()
  expect((await ended(child)).code).toBe(0)
  expect(idsIn(read('b.md'))).toEqual(['one', 'two'])
})

test('takes only Markdown and HTML from a folder or a glob, as the audit does', async () => {
  const script = '# One\n#### Two\ndef three(): pass\n'
  const { run, read } = project({ 'a.md': plain, 'b.py': script })
  expect(await run('write . * --insert')).toMatchObject({ code: 0, stdout: 'updated a.md\n' })
  expect((await run('audit . *')).stderr).toBe('no findings in 1 file\n')
  expect([(await run('write b.py')).code, read('b.py')]).toEqual([2, script])
})

test("HTML among a project's tests is left alone, until its folder is named", async () => {
  const { run, read } = project({
    'package.json': '{}',
    'test/a.html': '<h1>A</h1>',
    'site/b.html': '<h1>B</h1>',
  })
  expect((await run('write .')).stderr).toBe(
    '1 file updated, 1 among tests and samples left alone\n',
  )
  expect(read('test/a.html')).toBe('<h1>A</h1>')
  await run('write test')
  expect(read('test/a.html')).toBe('<h1 id="a">A</h1>')
})

test('does not take a remark with the letters "toc" for a sample that asks for a list', async () => {
  const page = '<!-- autocomplete --><h1>A</h1>'
  const { run, read } = project({ 'package.json': '{}', 'test/a.html': page })
  await run('write .')
  expect(read('test/a.html')).toBe(page)
})
