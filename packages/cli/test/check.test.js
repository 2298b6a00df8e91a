import { execFileSync } from 'node:child_process'
import { mkdirSync, writeFileSync } from 'node:fs'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { project } from './project.js'

const sidebar = '<a href="/gone.html">x</a><a href="https://example.org">y</a>'
const built = Object.fromEntries([...'abcd'].map((name) => [`out/${name}.html`, sidebar]))

describe('the report', () => {
  test('has one entry for a cause, and counts what was not checked', async () => {
    expect(await project(built).run('check out')).toMatchObject({
      code: 1,
      stdout:
        'out/a.html:1:10 error there is no file "/gone.html" dead-link\n' +
        '  also out/b.html:1:10, out/c.html:1:10, …: 4 places in 4 files\n',
      stderr: '4 pages (built), 4 links checked\n4 not checked: another host 4\n4 errors\n',
    })
  })

  test('has a row for each place as JSON, and every place under --verbose', async () => {
    const { json, run } = project(built)
    const rows = await json('check out --json')
    expect(rows).toHaveLength(4)
    expect(rows[3]).toEqual({
      ...{ path: 'out/d.html', line: 1, column: 10, endLine: 1, endColumn: 20, url: '/gone.html' },
      ...{ rule: 'dead-link', severity: 'error', message: 'there is no file "/gone.html"' },
    })
    const { stdout } = await run('check out --verbose')
    expect(stdout).toContain('out/d.html:1:36 not checked "https://example.org": another host')
    expect(stdout).toContain('also out/d.html:1:10')
  })

  test('fails for a warning only under --strict, and takes the working folder', async () => {
    const { run } = project({ 'a.md': '# A\n\n### B\n' })
    expect(await run('check')).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('a.md:3:1 warning'),
    })
    expect((await run('check --strict')).code).toBe(1)
  })

  test("annotates by the path from the repository's root", async () => {
    const { run } = project({ '.git/HEAD': '', 'site/a.md': '# A\n\n### [B](b.md)\n' })
    const { stdout } = await run('check ./a.md --format github', { cwd: 'site' })
    expect(stdout).toMatch(/^::warning file=site\/a.md,line=3.*\n::error file=site\/a.md,line=3/)
  })

  test('takes its settings from the configuration, with paths from that file', async () => {
    const config = { siteRoot: 'docs', check: { ignoreLinks: ['/api/*'] } }
    const files = {
      'docs/x/a.md': '[a](/b.md) [b](/api/c.md) [c](/d.md) [d](/e.md)',
      'docs/b.md': '',
    }
    const { json } = project({ ...files, 'tocsmith.config.json': JSON.stringify(config) })
    expect(await json('check --json --ignore-links /d.md', { cwd: 'docs/x' })).toMatchObject([
      { url: '/e.md' },
    ])
  })
})

test('--fix mends lists and certain links, and leaves guesses', async () => {
  const list =
    '<!-- toc -->\r\n\r\n- [Set up](#Set_up)\r\n\r\n<!-- tocstop -->\r\n\r\n## Set up\r\n\r\n## Use\r\n'
  const { run, read } = project({
    'guide.md': list,
    'a.md': '[a](Guide.md) [b](guide.md#setup) [c](guide.md#set-ups)',
  })
  const { code, stdout, stderr } = await run('check --fix')
  expect(read('a.md')).toBe('[a](guide.md) [b](guide.md#set-up) [c](guide.md#set-ups)')
  expect(read('guide.md')).toBe(list.replace('#Set_up)', '#set-up)\r\n- [Use](#use)'))
  expect([code, stdout.trim().split('\n').length]).toEqual([1, 1])
  expect(stderr).toContain('fixed 2 faults in a.md')
})

describe('--baseline', () => {
  test('lets old faults pass wherever they move in their file, and fails on new ones', async () => {
    const { run, json, at } = project({ 'a.md': '[a](gone.md)', 'b.md': '[b](#gone)' })
    expect((await run('check --baseline known.json --update-baseline')).code).toBe(0)
    writeFileSync(at('a.md'), '# New\n\n[a](gone.md)')
    expect(await run('check --baseline known.json')).toMatchObject({ code: 0, stdout: '' })
    writeFileSync(at('a.md'), '[a](gone.md)\n[again](gone.md)')
    expect(await json('check --baseline known.json --json')).toMatchObject([{ line: 2 }])
  })

  test('keeps what it knows of files that a run does not check', async () => {
    const { run, read, at } = project({ 'a.md': '[a](gone.md)', 'b.md': '[b](#gone)' })
    await run('check --baseline known.json --update-baseline')
    writeFileSync(at('a.md'), '')
    expect((await run('check a.md --baseline known.json')).stderr).toContain('1 now mended')
    await run('check a.md --baseline known.json --update-baseline')
    expect(JSON.parse(read('known.json'))).toEqual({
      version: 1,
      findings: [{ path: 'b.md', rule: 'dead-fragment', about: '#gone', count: 1 }],
    })
  })

  test.each([
    ['--baseline none.json', 'none.json: there is no such baseline'],
    ['--baseline package.json --update-baseline', 'package.json: not a baseline'],
    ['--update-baseline', 'needs --baseline'],
  ])('%s is refused', async (flags, reason) => {
    const { run, read } = project({ 'a.md': '', 'package.json': '{}' })
    expect(await run(`check ${flags}`)).toMatchObject({
      code: 1,
      stderr: expect.stringContaining(reason),
    })
    expect(read('package.json')).toBe('{}')
  })
})

test('--watch checks again when a file changes, also in a new folder', async () => {
  const { start, at } = project({ 'a.md': '[b](new/b.md#b)' })
  const child = start('check --watch')
  onTestFinished(() => child.kill())
  let said = ''
  child.stderr.on('data', (chunk) => (said += chunk))
  const ends = (text) =>
    vi.waitFor(() => expect(said).toMatch(RegExp(`${text}\nwatching.*\n$`)), 20_000)
  await ends('1 error')
  mkdirSync(at('new'))
  writeFileSync(at('new/b.md'), '# B')
  await ends('no errors')
  writeFileSync(at('new/b.md'), '# Other')
  await ends('1 error')
})

describe('under Git', () => {
  function repository(files) {
    const made = project(files)
    const git = (words) =>
      execFileSync(
        'git',
        ['-c', 'user.name=a', '-c', 'user.email=a@example.org', ...words.split(' ')],
        { cwd: made.at('.'), stdio: 'ignore' },
      )
    git('init')
    const faulty = async (options) =>
      (await made.json('check --json', options)).map(({ path }) => path)
    return { ...made, git, faulty }
  }
  const dead = '[x](#x)'

  test('a tracked file is never ignored', async () => {
    const { git, faulty } = repository({
      '.gitignore': 'build/',
      'build/a/in.md': dead,
      'build/a/out.md': dead,
    })
    git('add -f build/a/in.md')
    expect(await faulty()).toEqual(['build/a/in.md'])
  })

  test('patterns hold in any letter case where Git says so, and in a linked worktree', async () => {
    const { git, faulty, at } = repository({
      '.gitignore': 'build/',
      'Build/a.md': dead,
      'a.md': '',
    })
    git('config core.ignorecase true')
    expect(await faulty()).toEqual([])
    for (const words of ['add a.md', 'commit -m a', 'worktree add side']) git(words)
    mkdirSync(at('.git/info'), { recursive: true })
    writeFileSync(at('.git/info/exclude'), 'notes.md')
    writeFileSync(at('side/notes.md'), dead)
    expect(await faulty({ cwd: 'side' })).toEqual([])
  })

  test('a link to what Git ignores is to something that a build makes', async () => {
    const { run } = repository({ '.gitignore': '/api', 'a.md': '[a](api/index.md)' })
    expect(await run('check')).toMatchObject({
      code: 0,
      stderr: expect.stringContaining('a build may make 1'),
    })
  })

  test('a rename names a link in front matter, which it cannot follow', async () => {
    const { run } = repository({
      'docs/a.md': '# Old\n',
      'b.md': '---\nlinks:\n  - c.md#old\n  - a.md#old\n---\n',
    })
    const { stderr } = await run('edit docs/a.md rename old --to New --links . -w')
    expect(stderr).toMatch(
      /^warning: b.md:4: the link to "a.md#old" in the front matter cannot follow.*\n$/,
    )
  })

  test('a saved edit names the links that it breaks, and --links follows those from the root', async () => {
    const { run, read } = repository({
      'docs/a.md': '# Old\n\n# Other\n',
      'b.md': '[a](/docs/a.md#old)\n[b](/docs/a.md#other) [[a#Other]]',
    })
    const { stderr } = await run('edit docs/a.md rename old --to New --write')
    expect(stderr).toMatch(/b.md:1: the link to "#old" breaks; write "#new"\n.*--links \./)
    const followed = await run('edit docs/a.md rename other --to More --write --links .')
    expect(read('b.md')).toContain('(/docs/a.md#more)')
    expect(followed.stderr).toContain('b.md:2: the link to [[a#Other]] cannot follow')
  })
})
