import { mkdirSync, symlinkSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { bin, ended, project } from './project.js'

const guide = '# Guide\n\n## Install\n\n### Linux\n\n### Mac\n\n## Use *it*\n'

describe('formats', () => {
  test('prints a tree with line numbers and IDs', async () => {
    const { run } = project({ 'guide.md': guide })
    expect(await run('guide.md')).toMatchObject({
      code: 0,
      stderr: '',
      stdout: [
        '1  Guide  #guide',
        '3  ├─ Install  #install',
        '5  │  ├─ Linux  #linux',
        '7  │  └─ Mac  #mac',
        '9  └─ Use it  #use-it\n',
      ].join('\n'),
    })
  })

  test('gives JSON one shape for one file, several files and none', async () => {
    const { json } = project({ 'a.md': '# A\n', 'b.html': '<p>no headings' })
    const outline = [{ level: 1, text: 'A', id: 'a', children: [], line: 1, column: 1, endLine: 1 }]
    const a = { path: 'a.md', lang: 'markdown', outline }
    expect(await json('outline a.md --json')).toEqual([a])
    expect(await json('--format json .')).toEqual([
      a,
      { path: 'b.html', lang: 'html', outline: [] },
    ])
    expect(await json('--json missing.md')).toEqual([])
  })

  test('gives NDJSON and CSV a line for each entry', async () => {
    const { run } = project({ 'a.md': '## One, "two"\n\n#### Deep\n' })
    const rows = (await run('a.md -f ndjson')).stdout.trim().split('\n').map(JSON.parse)
    expect(rows).toMatchObject([
      { path: 'a.md', lang: 'markdown', depth: 1, level: 2, id: 'one-two' },
      { path: 'a.md', lang: 'markdown', depth: 2, level: 4, id: 'deep' },
    ])
    expect((await run('a.md -f csv --numbered')).stdout.split('\n')).toEqual([
      'path,lang,depth,level,text,id,line,column,endLine,number,kind,detail',
      'a.md,markdown,1,2,"One, ""two""",one-two,1,1,3,1,,',
      'a.md,markdown,2,4,Deep,deep,3,1,3,1.1,,',
      '',
    ])
  })

  test('applies the common options to a Markdown list', async () => {
    const { run } = project({ 'guide.md': `${guide}\n## Größe {#Size}\n\n## Größe\n` })
    const flags = '--min-depth 2 --max-depth 2 --skip use.* --slug mkdocs --prefix p- --ordered'
    expect((await run(`guide.md -f markdown ${flags}`)).stdout).toBe(
      '1. [Install](#p-install)\n2. [Größe](#Size)\n3. [Größe](#p-groe)\n',
    )
  })

  test('links into each file from a list of several, relative to the output', async () => {
    const { run, read, at } = project({ 'a (1).md': '# A\n\n## B\n', 'c.md': '# C\n' })
    mkdirSync(at('out'))
    await run('. -f markdown -o out/index.md')
    await run('. -f markdown -o out/index.md')
    expect(read('out/index.md').split('\n')).toEqual([
      '- [a (1).md](../a%20%281%29.md)',
      '  - [A](../a%20%281%29.md#a)',
      '    - [B](../a%20%281%29.md#b)',
      '- [c.md](../c.md)',
      '  - [C](../c.md#c)',
      '',
    ])
    expect((await run('audit out')).code).toBe(0)
    expect((await run('*.md -f html')).stdout).toContain('<a href="c.md#c">C</a>')
  })

  test('warns that a list for a page without IDs has nothing to land on', async () => {
    const { stderr } = await project({ 'a.html': '<h1>A</h1>' }).run('a.html -f html')
    expect(stderr).toMatch(/^warning: a\.html: .*tocsmith write/)
  })
})

describe('input and output', () => {
  test('reads standard input, with or without a dash', async () => {
    const { json, run } = project()
    const input = '# A\n'
    expect(await json('--json --lang markdown', { input })).toMatchObject([{ path: '-' }])
    expect(await json('--json - --stdin-path x.md', { input })).toMatchObject([
      { path: 'x.md', lang: 'markdown', outline: [{ id: 'a' }] },
    ])
    const stderr = expect.stringContaining('--lang')
    expect(await run('-', { input })).toMatchObject({ code: 2, stderr })
  })

  test('takes --input and --output, and never overwrites an input or loses a result', async () => {
    const { run, read, list } = project({ 'a.md': '# A\n' })
    expect(await run('--input a.md --output o.txt')).toMatchObject({ code: 0, stdout: '' })
    expect((await run('gone.md -o o.txt')).code).toBe(1)
    expect(read('o.txt')).toBe('1  A  #a\n')
    expect((await run('a.md -o ./a.md')).stderr).toContain('would overwrite an input')
    expect(read('a.md')).toBe('# A\n')
    expect(list()).toEqual(['a.md', 'o.txt'])
  })

  test('exits 2 for an unknown language, and still outlines the other files', async () => {
    const { run } = project({ 'a.xyz': 'text', 'b.md': '# B\n' })
    const mixed = await run('a.xyz gone.md b.md')
    expect(mixed).toMatchObject({ code: 2, stdout: 'b.md\n1  B  #b\n' })
    expect(mixed.stderr).toContain('error: a.xyz: cannot tell the language')
    expect(mixed.stderr).toContain('error: gone.md: cannot read: no such file or directory')
    const mistyped = await run('b.md --lang markdwon')
    expect(mistyped.code).toBe(2)
    expect(mistyped.stderr).toContain('did you mean "markdown"?')
  })

  test('ends quietly when its reader has gone', async () => {
    const child = project({ 'a.md': '# Title\n'.repeat(50_000) }).start('a.md')
    child.stdout.once('data', () => child.stdout.destroy())
    expect(await ended(child)).toMatchObject({ code: 0, stderr: '' })
  })

  test.skipIf(process.platform !== 'linux')('says so when its output is lost', async () => {
    const command = ['sh', '-c', '"$@" > /dev/full', 'sh', process.execPath, bin]
    expect(await project({ 'a.md': '# A', 'b.md': '# B' }).run('.', { command })).toMatchObject({
      code: 1,
      stderr: 'error: standard output: cannot write: no space left on device\n',
    })
  })

  test('uses colour only when asked to in a pipe, and NO_COLOR outranks FORCE_COLOR', async () => {
    const { run } = project({ 'a.md': '# A\n' })
    const coloured = async (args, env) => (await run(args, { env })).stdout.includes('\x1b[')
    expect(await coloured('a.md --color')).toBe(true)
    expect(await coloured('a.md', { FORCE_COLOR: '1' })).toBe(true)
    expect(await coloured('a.md', { FORCE_COLOR: '1', NO_COLOR: '1' })).toBe(false)
    expect(await coloured('a.md --no-color', { FORCE_COLOR: '1' })).toBe(false)
  })
})

describe('folders and globs', () => {
  const tree = (names, rest) =>
    project({ ...Object.fromEntries(names.map((name) => [name, '# A\n'])), ...rest })
  const paths = async (found) => (await found).map(({ path }) => path)

  test('follows every .gitignore on the way, and skips node_modules', async () => {
    const names = [
      'a.md',
      'B.MD',
      'draft.md',
      'private.md',
      'photo.png',
      '.github/c.md',
      'node_modules/x/d.md',
    ]
    const { json } = tree(
      [...names, 'build/e.md', 'docs/draft.md', 'docs/old.md', 'docs/build/f.md'],
      {
        '.git/info/exclude': 'private.md\n',
        '.gitignore': 'build/\r\ndraft.md\r\n',
        'docs/.gitignore': '/old.md\n!build/\n',
      },
    )
    expect(await paths(json('. --json'))).toEqual([
      'B.MD',
      'a.md',
      '.github/c.md',
      'docs/build/f.md',
    ])
    expect(await paths(json('. --json', { cwd: 'docs' }))).toEqual(['build/f.md'])
    expect(await paths(json('build draft.md --json'))).toEqual(['build/e.md', 'draft.md'])
    expect(await json('. --json --no-gitignore')).toHaveLength(9)
  })

  test('expands globs, takes an existing name literally, and lists a file once', async () => {
    const { json, run } = tree(['[id].md', 'i.md', 'docs/a.md', 'docs/deep/b.md', 'docs/c.note'])
    expect(await paths(json('docs/**/* ./docs/a.md --json'))).toEqual([
      './docs/a.md',
      'docs/deep/b.md',
    ])
    expect(await paths(json('[id].md --json'))).toEqual(['[id].md'])
    expect(await paths(json('*/*.{note,x} --lang markdown --json'))).toEqual(['docs/c.note'])
    expect(await run('*.nothing')).toMatchObject({ code: 1, stdout: '' })
  })

  test('narrows a folder by --lang, and leaves out excluded files even when named', async () => {
    const { json } = tree(['a.md', 'b.html', 'old/c.md', 'CHANGES.md'])
    expect(await paths(json('. --json --lang html'))).toEqual(['b.html'])
    const excluded = '--exclude ./old --exclude CHANGES.*'
    expect(await paths(json(`. CHANGES.md old/c.md --json ${excluded}`))).toEqual([
      'a.md',
      'b.html',
    ])
  })

  test('follows links to files of the project only, and never into a loop', async () => {
    const { json, at } = tree(['outside.md', 'project/README.md', 'project/docs/a.md'])
    symlinkSync('../README.md', at('project/docs/index.md'))
    symlinkSync('../../outside.md', at('project/docs/out.md'))
    symlinkSync('nowhere.md', at('project/docs/broken.md'))
    symlinkSync('..', at('project/docs/loop'))
    expect(await paths(json('docs --json', { cwd: 'project' }))).toEqual([
      'docs/a.md',
      'docs/index.md',
    ])
  })
})
