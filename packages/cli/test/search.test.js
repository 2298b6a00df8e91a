import { describe, expect, test } from 'vitest'
import { project } from './project.js'

const build = '## Build\n\n```sh\nmake\n```\n\n```text\nok\n```\n'
const guide = `# Guide\n\nproxy\n\n${build}## Use\n\nproxy \x1b[2J TLS\n`

describe('tocsmith section', () => {
  test.each([
    ['a.md Guide/Build', build],
    ['a.md build --body', build.slice(9)],
    ['a.md :6 --code', 'make\nok\n'],
    ['- build --lang md --code-lang SH,bash', 'make\n'],
  ])('prints %s', async (args, stdout) => {
    const result = await project({ 'a.md': guide }).run(`section ${args}`, { input: guide })
    expect(result).toMatchObject({ code: 0, stdout, stderr: '' })
  })

  test('prints JSON', async () => {
    expect(await project({ 'a.md': guide }).json('section a.md build --json')).toMatchObject({
      path: 'a.md',
      titles: ['Guide', 'Build'],
      text: build,
      code: [{ lang: 'sh', line: 8 }, { lang: 'text' }],
    })
  })

  test('takes another fold marker', async () => {
    const { run } = project({ 'a.txt': 'A <<<1\nx\nB <<<1\n' })
    expect((await run('section a.txt A --lang fmr --marker <<<')).stdout).toBe('A <<<1\nx\n')
  })

  test.each([
    ['a.md', 'name one file and one section'],
    ['a.md biuld', 'a.md: no section "biuld"; did you mean "Build"?'],
    ['a.md use --code', 'a.md:14: "Use" has no code block'],
    ['a.md build --code-lang py', 'has no py block; it has sh, text'],
    ['a.md build --lang hashes --code', 'has no code blocks; --body'],
    ['a.md build --code --body', 'choose between'],
  ])('refuses %s', async (args, message) => {
    const result = await project({ 'a.md': guide }).run(`section ${args}`)
    expect(result).toMatchObject({ code: 1, stdout: '', stderr: expect.stringContaining(message) })
  })
})

describe('tocsmith grep', () => {
  const files = { 'a.md': guide, 'docs/b.org': 'proxy\n* One \x1b[2J\nPROXY\n' }

  test('prints the paths of the sections in a folder, as text', async () => {
    expect(await project(files).run(['grep', 'proxy not TLS', '.', '-i'])).toMatchObject({
      code: 0,
      stdout: 'a.md:3: Guide\ndocs/b.org:1: (no section)\ndocs/b.org:3: One \\u001b[2J\n',
    })
  })

  test('reads a pipe and prints JSON', async () => {
    expect(await project().json('grep TLS --lang md --json', { input: guide })).toEqual([
      {
        path: '-',
        id: 'use',
        titles: ['Guide', 'Use'],
        line: 14,
        column: 1,
        endLine: 16,
        count: 1,
        match: { line: 16, column: 12 },
      },
    ])
  })

  test('exits 1 in silence when nothing is found', async () => {
    const result = await project(files).run('grep nowhere . --json')
    expect(result).toMatchObject({ code: 1, stdout: '[]\n', stderr: '' })
  })

  test('goes on after a file that fails', async () => {
    const result = await project({ ...files, 'c.xyz': 'TLS' }).run('grep TLS c.xyz a.md')
    expect(result).toMatchObject({ code: 2, stdout: 'a.md:16: Guide/Use\n' })
  })

  test('explains a wrong pattern', async () => {
    const { code, stderr } = await project(files).run('grep f( .')
    expect([code, stderr]).toEqual([
      1,
      expect.stringContaining('"f(" is not a regular expression (unterminated group)'),
    ])
  })
})
