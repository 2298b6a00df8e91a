import { cpSync, rmSync, writeFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { project } from './project.js'

const steep = 'Pour water that has just boiled over the leaves, and wait for four minutes.\n'
const store = 'Keep the tin closed, away from light and from anything that smells.\n'
const tea = `# Tea\n\n## Brewing\n\n${steep}\n## Storing\n\n${store}`
const vitepress = { '.vitepress/config.js': 'export default {}' }

/** A site with a copy of itself as it was, and then `changes` made; `null` removes a file. */
function changed(files, changes) {
  const inSite = Object.entries({ '.git/HEAD': '', ...files }).map(([name, text]) => [
    `site/${name}`,
    text,
  ])
  const { at, run, read } = project(Object.fromEntries(inSite))
  cpSync(at('site'), at('old'), { recursive: true })
  for (const [name, text] of Object.entries(changes)) {
    if (text === null) rmSync(at(`site/${name}`))
    else writeFileSync(at(`site/${name}`), text)
  }
  const against = (words) => run(`${words} --against ../old`, { cwd: 'site' })
  async function keep() {
    expect((await against('check')).code).toBe(1)
    const { code, stderr } = await against('anchors keep --write')
    expect(code, stderr).toBe(0)
    expect(await against('check')).toMatchObject({ code: 0 })
    expect((await against('anchors keep')).stderr).toContain('nothing to change')
    return stderr
  }
  const redirects = () => JSON.parse(read('site/tocsmith.redirects.json')).redirects
  return { against, keep, redirects, read: (name) => read(`site/${name}`) }
}

describe('anchors keep', () => {
  test('shows, and then writes, an anchor at a reworded heading', async () => {
    const reworded = tea.replace('Brewing', 'How to brew')
    const { against, keep, read } = changed({ 'a.md': tea }, { 'a.md': reworded })
    expect((await against('anchors keep')).stdout).toContain('+<a id="brewing"></a>')
    expect(read('a.md')).toBe(reworded)
    await keep()
    expect(read('a.md')).toBe(reworded.replace('## How', '<a id="brewing"></a>\n\n## How'))
  })

  test('does so in HTML', async () => {
    const page = (id) => `<h1 id=tea>Tea</h1><h2 id=${id}>${id}</h2><p>${steep}`
    const { keep, read } = changed({ 'a.html': page('brew') }, { 'a.html': page('steep') })
    await keep()
    expect(read('a.html')).toContain('<h2 id=steep><span id="brew"></span>steep</h2>')
  })

  test('records a section that is on another page, and says so of one that is gone', async () => {
    const { keep, redirects } = changed(
      { ...vitepress, 'a.md': tea },
      { 'a.md': '# Tea\n', 'b.md': `# More\n\n## Steeping\n\n${steep}` },
    )
    expect(await keep()).toContain('"#storing" is recorded as gone')
    expect(redirects()).toEqual({ '/a.html#brewing': '/b.html#steeping', '/a.html#storing': null })
  })

  test('records a renamed page once', async () => {
    const { keep, redirects } = changed(
      { ...vitepress, 'a.md': tea },
      { 'a.md': null, 'b.md': tea },
    )
    await keep()
    expect(redirects()).toEqual({ '/a.html': '/b.html' })
  })

  test('records a redirect where the generator drops raw HTML', async () => {
    const { keep, redirects } = changed(
      { 'hugo.toml': 'title = "Tea"', 'content/a.md': tea },
      { 'content/a.md': tea.replace('Brewing', 'Brew') },
    )
    await keep()
    expect(redirects()).toEqual({ '/a/#brewing': '/a/#brew' })
  })

  const notes = `# Tea\n\n## Notes\n\n${steep}\n## Notes\n\n${store}`
  const more = notes.replace(`## Notes\n\n${store}`, '## Notes\n\nMilk is optional.\n\n$&')

  test('gives an ID back that a new heading has taken', async () => {
    const { keep, read } = changed({ ...vitepress, 'a.md': notes }, { 'a.md': more })
    await keep()
    expect(read('a.md')).toContain(
      `## Notes {#notes-2}\n\nMilk is optional.\n\n## Notes {#notes-1}\n\n${store}`,
    )
  })

  test('fails where the host has no way to give it back', async () => {
    const { against } = changed({ 'a.md': notes }, { 'a.md': more })
    expect(await against('anchors keep')).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('"#notes-1" cannot go back'),
    })
  })
})

test.each([
  [
    'vitepress',
    '## A b\n\n## A b\n\n## C {#own}\n',
    '## A b {#a-b}\n\n## A b {#a-b-1}\n\n## C {#own}\n',
  ],
  ['vitepress', '## A {.wide}\r\n\r\nB\r\n---\r\n', '## A {#a .wide}\r\n\r\nB {#b}\r\n---\r\n'],
  ['docusaurus', '# T\n\n## `a()` ##\n', '# T\n\n## `a()` {#a} ##\n'],
  ['jekyll', '## A\n\n## 2 b\n', '## A {#a}\n\n## 2 b\n{: id="2-b"}\n'],
  ['mkdocs', '## A\n', '## A { #a }\n'],
  [
    'github',
    'Text\n<!-- omit in toc -->\n## A\n',
    'Text\n\n<a id="a"></a>\n\n<!-- omit in toc -->\n## A\n',
  ],
  ['github', '> ## A\n\n- ## B\n', '> <a id="a"></a>\n>\n> ## A\n\n- ## <a id="b"></a>B\n'],
])('anchors pin writes IDs for %s: %j', async (slug, text, pinned) => {
  const { run, read } = project({ 'a.md': text })
  await run(`anchors pin --slug ${slug} --write`)
  expect(read('a.md')).toBe(pinned)
  expect((await run(`anchors pin --slug ${slug}`)).stderr).toBe('nothing to change\n')
})

test('anchors pin uses anchors where MkDocs would show the braces, and attributes in HTML', async () => {
  const { run, read } = project({
    'mkdocs.yml': 'site_name: a',
    'docs/a.md': '## A\n',
    'b.html': '<h1>B</h1>',
  })
  expect((await run('anchors pin -w')).stderr).toContain('attr_list')
  expect([read('docs/a.md'), read('b.html')]).toEqual([
    '<a id="a"></a>\n\n## A\n',
    '<h1 id="b">B</h1>',
  ])
})

test('rename --keep-anchor leaves the old anchor, so links elsewhere still work', async () => {
  const { run, read } = project({ 'a.md': '[x](#old)\n\n## Old\n', 'b.md': '[x](a.md#old)' })
  expect(await run('edit a.md rename old --to New --keep-anchor -w')).toMatchObject({
    code: 0,
    stderr: '',
  })
  expect(read('a.md')).toBe('[x](#new)\n\n<a id="old"></a>\n\n## New\n')
  expect((await run('check')).code).toBe(0)
})

test('anchors pin leaves a heading whose ID depends on the set-up, as after an equal term in Hugo', async () => {
  const { run, read } = project({ 'a.md': 'cascade\n: A term.\n\n## Cascade\n\n## Other\n' })
  expect((await run('anchors pin --slug hugo -w')).stderr).toContain(
    'a.md:4: "#cascade" was not pinned',
  )
  expect(read('a.md')).toBe('cascade\n: A term.\n\n## Cascade\n\n## Other {#other}\n')
})
