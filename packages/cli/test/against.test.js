import { execFileSync } from 'node:child_process'
import { mkdirSync, renameSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { describe, expect, test } from 'vitest'
import { project } from './project.js'

const tea = 'Warm the pot, add one spoon of leaves for each cup, and wait for four minutes.'
const coffee = 'Grind the beans just before you brew them, and never let the water boil over.'
const cocoa = 'Whisk the powder into a little cold milk first, so that it forms no lumps.'
const page = (...sections) => sections.map(([title, body]) => `## ${title}\n\n${body}\n`).join('\n')
const guide = page(['Tea', tea], ['Coffee', coffee])
const reworded = guide.replace('## Tea', '## Making tea')

/** A repository whose one commit has `old`. In the work tree, `null` deletes a file. */
function changed(old, now = {}) {
  const site = project(old)
  const git = (...args) =>
    execFileSync('git', ['-c', 'user.name=a', '-c', 'user.email=a@example.org', ...args], {
      cwd: site.at('.'),
      encoding: 'utf8',
      stdio: 'pipe',
    })
  const commit = () => git('add', '-A') + git('commit', '-qm', 'a')
  function write(files) {
    for (const [name, text] of Object.entries(files)) {
      mkdirSync(dirname(site.at(name)), { recursive: true })
      if (text === null) rmSync(site.at(name))
      else writeFileSync(site.at(name), text)
    }
  }
  git('init', '-qb', 'main')
  commit()
  write(now)
  return { ...site, git, commit, write, broken: (...args) => brokenIn(site, ...args) }
}

async function brokenIn({ json }, args = '--against HEAD', options) {
  const rows = await json(`check --json ${args}`, options)
  return rows
    .filter(({ rule }) => rule.endsWith('-anchor'))
    .map(({ rule, path, url, suggestion }) => `${rule} ${path}${url} -> ${suggestion}`)
}

describe('against a revision', () => {
  test('reports a reworded heading at its new place, and leaves the work tree alone', async () => {
    const { run, json, git } = changed(
      { 'a.md': `# A\n\n${guide}` },
      { 'a.md': `# A\n\n${reworded}` },
    )
    const message = '"#tea" of "Tea" is gone; its section seems to be at a.md#making-tea'
    expect(await run('check --against HEAD')).toMatchObject({
      code: 1,
      stdout: `a.md:3:1 error ${message} lost-anchor\n`,
    })
    expect(await json('check --against main --json')).toEqual([
      {
        ...{ path: 'a.md', line: 3, column: 1, rule: 'lost-anchor', severity: 'error', message },
        ...{ url: '#tea', suggestion: 'a.md#making-tea' },
      },
    ])
    expect((await run('check --against HEAD --format github')).stdout).toBe(
      `::error file=a.md,line=3,col=1,title=lost-anchor::a.md:3:1 ${message}\n`,
    )
    expect(git('status', '--short')).toBe(' M a.md\n')
  })

  test('passes new headings, new pages, edited prose and a new order', async () => {
    const now = page(['Coffee', 'Rewritten.'], ['Cocoa', coffee], ['Tea', cocoa])
    const { run } = changed({ 'a.md': guide }, { 'a.md': now, 'b.md': guide })
    expect(await run('check --against HEAD')).toMatchObject({ code: 0, stdout: '' })
  })

  test('reports an ID that a new namesake has taken', async () => {
    const part = (title, body) => `## ${title}\n\n### Caveats\n\n${body}\n\n`
    const [a, b, c] = [part('Tea', tea), part('Coffee', coffee), part('Cocoa', cocoa)]
    const { broken, write } = changed({ 'a.md': a + b }, { 'a.md': a + c + b })
    expect(await broken()).toEqual(['moved-anchor a.md#caveats-1 -> a.md#caveats-2'])
    write({ 'a.md': b })
    expect(await broken()).toEqual([
      'lost-anchor a.md#tea -> undefined',
      'moved-anchor a.md#caveats -> undefined',
      'lost-anchor a.md#caveats-1 -> a.md#caveats',
    ])
    write({ 'a.md': a + b + c })
    expect(await broken()).toEqual([])
  })

  test('has one entry for all the IDs that one new heading moves', async () => {
    const log = page(['Fixes', tea], ['Fixes', coffee])
    const { run } = changed({ 'a.md': log }, { 'a.md': `${page(['Fixes', cocoa])}\n${log}` })
    expect((await run('check --against HEAD')).stdout).toBe(
      'a.md:1:1 error "#fixes" of "Fixes" now names another section; ' +
        'its section seems to be at a.md#fixes-1 moved-anchor\n  also a.md:5:1\n',
    )
  })

  test('follows a section to another page, and a page to its new name', async () => {
    const { broken } = changed(
      { 'docs/a.md': guide, 'docs/b.md': page(['Cocoa', cocoa]) },
      {
        ...{ 'docs/a.md': page(['Coffee', coffee]), 'docs/tea.md': page(['Brewing', tea]) },
        ...{ 'docs/b.md': null, 'docs/ü c.md': page(['Cocoa', cocoa]) },
      },
    )
    expect(await broken('--against HEAD', { cwd: 'docs' })).toEqual([
      'lost-anchor a.md#tea -> tea.md#brewing',
      'lost-anchor b.md#cocoa -> ü c.md#cocoa',
    ])
    expect(await broken('--against HEAD docs/a.md')).toEqual([
      'lost-anchor docs/a.md#tea -> undefined',
    ])
    expect(await broken('--against HEAD docs/*.md')).toHaveLength(2)
    expect(await broken('--against HEAD --exclude docs/')).toEqual([])
  })

  test('counts an anchor that is kept at the heading, and misses it when it goes', async () => {
    const kept = `<a id="tea"></a>\n\n${reworded}`
    const { broken, commit, write } = changed({ 'a.md': guide }, { 'a.md': kept })
    expect(await broken()).toEqual([])
    commit()
    write({ 'a.md': reworded })
    expect(await broken()).toEqual(['lost-anchor a.md#tea -> a.md#making-tea'])
  })

  test('counts what the file of redirects records', async () => {
    const record = (redirects) => ({
      'tocsmith.redirects.json': JSON.stringify({ version: 1, redirects }),
    })
    const { broken, write } = changed({ 'a.md': guide }, { 'a.md': null, 'b.md': guide })
    write(record({ '/a.md#tea': null }))
    expect(await broken()).toEqual(['lost-anchor a.md#coffee -> b.md#coffee'])
    write(record({ '/a.md': '/b.md' }))
    expect(await broken()).toEqual([])
    write({ 'b.md': reworded })
    expect(await broken()).toEqual(['lost-anchor a.md#tea -> b.md#making-tea'])
  })

  test('obeys the switches of rules, and a baseline', async () => {
    const { run, broken, write } = changed({ 'a.md': guide }, { 'a.md': reworded })
    expect(await broken('--against HEAD --disable lost-anchor')).toEqual([])
    await run('check --against HEAD --baseline known.json --update-baseline')
    write({ 'a.md': page(['Brewing', tea]) })
    expect(await broken('--against HEAD --baseline known.json')).toEqual([
      'lost-anchor a.md#coffee -> undefined',
    ])
  })

  test('reads other encodings, line ends and symbolic links', async () => {
    const utf16 = Buffer.from(`\ufeff${guide.replaceAll('\n', '\r\n')}`, 'utf16le')
    const { at, broken, commit, write } = changed({ 'a.md': utf16 })
    symlinkSync('nowhere.md', at('b.md'))
    symlinkSync('a.md', at('c.md'))
    commit()
    write({ 'a.md': guide })
    expect(await broken()).toEqual([])
    write({ 'a.md': reworded })
    expect(await broken()).toEqual([
      'lost-anchor a.md#tea -> a.md#making-tea',
      'lost-anchor c.md#tea -> c.md#making-tea',
    ])
  })

  test('names an old page that cannot be read', async () => {
    const { run } = changed({ 'a.md': Buffer.from([0, 1, 2, 0, 0, 0, 7]) }, { 'a.md': guide })
    const { code, stderr } = await run('check --against HEAD')
    expect([code, stderr]).toEqual([1, expect.stringContaining('a.md in HEAD: binary data')])
  })
})

describe('under a generator', () => {
  const hugo = { 'hugo.toml': 'baseURL = "https://example.org/docs/"\n' }

  test('goes by addresses, which a file may keep or lose whatever its name', async () => {
    const { broken, write } = changed({ ...hugo, 'content/a.md': guide })
    write({ 'content/a.md': null, 'content/a/index.md': guide })
    expect(await broken()).toEqual([])
    write({ 'content/a/index.md': null, 'content/b.md': `---\naliases: [/a/]\n---\n${reworded}` })
    expect(await broken()).toEqual(['lost-anchor content/a.md#tea -> content/b.md#making-tea'])
    write({ 'content/b.md': null, 'content/a.md': `---\nslug: c\n---\n${guide}` })
    expect(await broken()).toHaveLength(2)
  })

  test('follows a content folder that has moved', async () => {
    const { at, broken, write } = changed({ 'mkdocs.yml': 'site_name: A\n', 'docs/a.md': guide })
    renameSync(at('docs'), at('pages'))
    write({ 'mkdocs.yml': 'site_name: A\ndocs_dir: pages\n' })
    expect(await broken()).toEqual([])
  })

  test('reads an unchanged page under the configuration of its time', async () => {
    const { broken } = changed(
      { 'mkdocs.yml': 'site_name: A\n', 'docs/a.md': reworded },
      { 'mkdocs.yml': 'site_name: A\nmarkdown_extensions:\n  - toc:\n      separator: _\n' },
    )
    expect(await broken()).toEqual(['lost-anchor docs/a.md#making-tea -> docs/a.md#making_tea'])
  })

  test('takes an ID that stays written in a heading for the same section', async () => {
    const { broken } = changed(
      { ...hugo, 'content/a.md': page(['Tea {#drink}', tea]) },
      { 'content/a.md': page(['Tea', tea], ['Cocoa {#drink}', cocoa]) },
    )
    expect(await broken()).toEqual([])
  })

  test('looks into included files', async () => {
    const { broken, write } = changed({
      ...{ 'docusaurus.config.js': 'export default {}', 'docs/a.mdx': guide },
    })
    const a = `import Tea from './_tea.mdx'\n\n<Tea />\n\n${page(['Coffee', coffee])}`
    write({ 'docs/a.mdx': a, 'docs/_tea.mdx': page(['Tea', tea]) })
    expect(await broken()).toEqual([])
    const later = changed(
      {
        'docusaurus.config.js': 'export default {}',
        'docs/a.mdx': a,
        'docs/_tea.mdx': page(['Tea', tea]),
      },
      { 'docs/_tea.mdx': page(['Making tea', tea]) },
    )
    expect(await later.broken()).toEqual([
      'lost-anchor docs/_tea.mdx#tea -> docs/_tea.mdx#making-tea',
    ])
  })

  test('counts an anchor that a new component may have taken over as not checked', async () => {
    const old = { 'docusaurus.config.js': 'export default {}', 'docs/a.mdx': guide }
    const a = `import Api from 'api'\n\n<Api />\n\n${page(['Coffee', coffee])}`
    const { code, stderr } = await changed(old, { 'docs/a.mdx': a }).run('check --against HEAD')
    expect([code, stderr]).toEqual([
      0,
      expect.stringContaining('1 old anchor not checked: the component <Api>'),
    ])
    const { broken } = changed({ ...old, 'docs/a.mdx': `${a}\n## Tea\n` }, { 'docs/a.mdx': a })
    expect(await broken()).toEqual(['lost-anchor docs/a.mdx#tea -> undefined'])
  })
})

describe('against a folder', () => {
  const html = (...sections) =>
    `<main>${sections.map(([id, title, body]) => `<h2 id="${id}">${title}</h2><p>${body}</p>`).join('')}</main>`
  const old = html(['tea', 'Tea', tea], ['coffee', 'Coffee', coffee])

  test('compares two builds', async () => {
    const site = project({
      'old/a/index.html': old,
      'dist/a/index.html': html(['brewing', 'Brewing', tea], ['coffee', 'Espresso', 'New.']),
    })
    expect(await brokenIn(site, 'dist --against old')).toEqual([
      'lost-anchor dist/a/index.html#tea -> dist/a/index.html#brewing',
    ])
  })

  test('sees a numbered ID move in a built page', async () => {
    const site = project({
      'old/a.html': html(['notes', 'Notes', tea]),
      'dist/a.html': html(['notes', 'Notes', cocoa], ['notes-1', 'Notes', tea]),
    })
    expect(await brokenIn(site, 'dist --against old')).toEqual([
      'moved-anchor dist/a.html#notes -> dist/a.html#notes-1',
    ])
  })

  test("follows the host's redirects and pages that only redirect", async () => {
    const site = project({
      ...{ 'old/a.html': old, 'old/b.html': old, 'dist/_redirects': '/a.html /c.html\n' },
      'dist/b.html': '<meta http-equiv="refresh" content="0; url=d.html">',
      ...{ 'dist/c.html': old, 'dist/d.html': old.replace('"tea">Tea', '"brewing">Brewing') },
    })
    expect(await brokenIn(site, 'dist --against old --site-url /docs/')).toEqual([
      'lost-anchor dist/b.html#tea -> dist/d.html#brewing',
    ])
  })

  test('takes a copy of the named folder, or of the working folder', async () => {
    const site = project({ 'old/docs/a.md': guide, 'docs/a.md': reworded })
    for (const args of ['docs --against old/docs', 'docs --against old', '--against old']) {
      expect(await brokenIn(site, args)).toEqual([
        'lost-anchor docs/a.md#tea -> docs/a.md#making-tea',
      ])
    }
  })
})

describe('a wrong --against', () => {
  const refusal = (text) => ({ code: 1, stdout: '', stderr: expect.stringContaining(text) })

  test('is refused, and never read as an option of Git', async () => {
    const { run, list } = changed({ 'a.md': guide, 'main/b.md': guide })
    expect(await run('check --against nope')).toMatchObject(
      refusal('"nope" is neither a folder nor'),
    )
    expect(await run('check --against=--output=x')).toMatchObject(
      refusal('is neither a folder nor'),
    )
    expect(await run('check --against main')).toMatchObject(refusal('write ./main or main~0'))
    expect(await run('check --against .')).toMatchObject(refusal('is the folder that is checked'))
    expect(await run('check - --against HEAD --lang md')).toMatchObject(refusal('standard input'))
    expect(list()).toEqual(['.git', 'a.md', 'main'])
    expect(await project({ 'a.md': guide }).run('check --against main')).toMatchObject(
      refusal('there is no Git repository'),
    )
  })

  test('says how a shallow clone gets the revision', async () => {
    const { at, git, commit, run, write, broken } = changed({ 'a.md': guide })
    git('checkout', '-qb', 'topic')
    write({ 'a.md': reworded })
    commit()
    git('clone', '-q', '--depth=1', `file://${at('.')}`, 'clone')
    const inClone = { cwd: 'clone' }
    expect(await run('check --against HEAD~1', inClone)).toMatchObject(
      refusal('git fetch --unshallow'),
    )
    for (const revision of ['origin/main', 'main']) {
      const { stderr } = await run(`check --against ${revision}`, inClone)
      git('-C', 'clone', .../run "git (.*?)"/.exec(stderr)[1].split(' '))
      expect(await broken(`--against ${revision}`, inClone)).toHaveLength(1)
    }
  })

  test('warns of a revision that has none of the pages', async () => {
    const { run } = changed({ 'a.md': guide }, { 'dist/a.html': '<h1 id="a">A</h1>' })
    expect((await run('check dist --against HEAD')).stderr).toContain('HEAD: has no page at dist')
  })
})
