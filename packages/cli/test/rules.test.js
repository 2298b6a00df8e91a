import { once } from 'node:events'
import { spawn } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { pipeline } from 'node:stream/promises'
import Ajv from 'ajv'
import { describe, expect, test } from 'vitest'
import { bin, ended, project } from './project.js'

const squares = { ext: '.txt', rules: [{ level: 1, format: '^■(.+)$', nameIdx: 1, detail: 'H1' }] }
const titles = (files) => files.flatMap(({ outline }) => outline.map(({ text }) => text))

describe('rules', () => {
  test.each([
    ['an array', [squares]],
    ['one set', squares],
    ["regexpOutline's string", JSON.stringify([squares])],
  ])('in a file that holds %s make a folder give its files', async (_, rules) => {
    const { json } = project({ 'r.json': JSON.stringify(rules), 'd/a.txt': '■A\n' })
    expect(await json('d --rules r.json --json')).toMatchObject([
      { path: 'd/a.txt', lang: '.txt', outline: [{ text: 'A', detail: 'H1' }] },
    ])
  })

  test('of the configuration are relative to it, and add to the flag, which outranks them', async () => {
    const { json } = project({
      'tocsmith.config.json': JSON.stringify({
        rules: ['r.json', { name: 'log', bullets: ['a'] }],
      }),
      'r.json': JSON.stringify(squares),
      'd/r.json': JSON.stringify({ name: 'log', ext: '.log', bullets: ['b'] }),
      'd/a.txt': '■A\n',
      'd/b.log': 'a1\nb2\n',
    })
    const cwd = 'd'
    expect(titles(await json('a.txt b.log --rules r.json --json', { cwd }))).toEqual(['A', '2'])
    expect(titles(await json('. --lang log --rules r.json --json', { cwd }))).toEqual(['2'])
    expect(titles(await json('--lang log --json', { cwd, input: 'a1\nb2\n' }))).toEqual(['1'])
  })

  test.each([
    ['r.json', '[{"ext": ".x", "bullets": ["("]}]', 'r.json: rule set ".x": bullet 1: Invalid'],
    ['r.json', '[\n{a}]', 'r.json:2: not valid JSON'],
    ['r.json', Buffer.from('["\xa1\xf6"]', 'latin1'), 'r.json: not UTF-8'],
    ['other.json', '', 'r.json: cannot read: no such file'],
    ['tocsmith.config.json', '{"rules": [{"ext": ".x"}]}', 'tocsmith.config.json: rule set ".x"'],
  ])('with a fault in %s stop the run', async (name, text, advice) => {
    const result = await project({ [name]: text, 'a.md': '# A\n' }).run('a.md --rules r.json')
    expect(result).toMatchObject({ code: 1, stdout: '', stderr: expect.stringContaining(advice) })
  })

  test("in the manual's examples are accepted by the command and by the schema", async () => {
    const read = (path) => readFileSync(join(dirname(bin), path), 'utf8')
    const validate = new Ajv().compile(JSON.parse(read('schema.json')))
    const examples = [...read('../../../docs/rules.md').matchAll(/```json\n([^`]+)/g)]
    const values = examples.map(([, text]) => JSON.parse(text))
    const sets = values.flatMap((value) => (Array.isArray(value) ? value : value.rules))
    expect(validate({ rules: sets })).toBe(true)
    expect(validate({ rules: [{ ext: '.x' }] })).toBe(false)
    const { run } = project({ 'r.json': JSON.stringify(sets.filter((set) => set.ext)) })
    expect(await run('languages --rules r.json')).toMatchObject({ code: 0, stderr: '' })
  })
})

test('tocsmith languages lists the built-in languages and your own', async () => {
  const { run, json } = project({ 'r.json': JSON.stringify(squares) })
  expect((await run('languages')).stdout).toMatch(/^rest +reStr.*also rst.*streams\)\n +\.rst/m)
  expect(await json('languages --json --rules r.json')).toEqual(
    expect.arrayContaining([
      expect.objectContaining({ name: '.txt', streams: true }),
      expect.objectContaining({ name: 'python', streams: false }),
    ]),
  )
})

describe('--stream', () => {
  test('prints the usual rows without IDs and last lines, and goes on after a bad file', async () => {
    const { run } = project({ 'a.org': '* =A\n*** B\n', 'b.org': '\0\0\0', 'c.md': '# C\n', d: '' })
    expect(await run('a.org b.org d c.md --stream -f csv --numbered')).toMatchObject({
      code: 2,
      stdout: `path,lang,depth,level,text,id,line,column,endLine,number,kind,detail
a.org,org,1,1,'=A,,1,1,,1,,
a.org,org,2,3,B,,2,1,,1.1,,
c.md,markdown,1,1,C,,1,1,,1,,
`,
      stderr: expect.stringMatching(/^error: b\.org: binary.*\nerror: d: cannot tell.*--lang/),
    })
  })

  test('answers before the input ends, and reads on past the file size limit', async () => {
    const child = spawn(process.execPath, [bin, '--stream', '--lang', 'org', '--no-config'])
    const result = ended(child)
    child.stdin.write('* First\nbody\n')
    await once(child.stdout, 'data')
    const mebibyte = Buffer.alloc(1 << 20, `${'x'.repeat(1023)}\n`)
    await pipeline([...Array(129).fill(mebibyte), '* Last'], child.stdin)
    const rows = (await result).stdout
      .trim()
      .split('\n')
      .map((row) => JSON.parse(row))
    expect(rows).toMatchObject([
      { path: '-', text: 'First' },
      { text: 'Last', line: 129 * 1024 + 3 },
    ])
  }, 30_000)

  test('warns when it has to guess the encoding', async () => {
    const input = Buffer.from('* caf\xe9\n', 'latin1')
    const { stdout, stderr } = await project().run('--stream -l org', { input })
    expect(stdout).toContain('café')
    expect(stderr).toContain('read as Windows-1252')
  })

  test.each([
    ['--json', 'use --format ndjson or csv'],
    ['--slug gitlab', '--slug needs the whole text'],
  ])('refuses %s', async (flag, advice) => {
    const { code, stderr } = await project({ 'a.org': '' }).run(`a.org --stream ${flag}`)
    expect([code, stderr]).toEqual([1, expect.stringContaining(advice)])
  })
})

describe('tocsmith skyliner', () => {
  const original = [process.execPath, join(bin, '../../node_modules/skyliner/src/index.mjs')]
  const files = { 'a.md': '# One\n## Two\n', 'flat.md': '# One\n# Two\n' }

  test.each([
    '--lang markdown',
    '--lang markdown --input a.md --json',
    '--lang markdown --input flat.md --csv',
    '--lang klingon --input a.md',
    '--lang klingon --input missing',
    '--input a.md',
  ])("%s gives Skyliner's output and exit code", async (args) => {
    const { run } = project(files)
    const input = files['a.md']
    const { code, stdout } = await run(args, { input, command: original })
    expect(await run(`skyliner ${args}`, { input })).toMatchObject({ code, stdout })
  })

  test('says why a file cannot be read', async () => {
    const { stderr } = await project({ 'd/a': '' }).run('skyliner --lang md --input d')
    expect(stderr).toMatch(/^error: d: cannot read: /)
  })

  test('writes nested CSV to --output, with text kept as text', async () => {
    const { run, read } = project()
    await run('skyliner --lang md --csv --output o', { input: '# "A"\n## =B\x1b\n' })
    expect(read('o')).toBe(`0,2,heading,"""A"""\n1,3,heading,"'=B\\u001b"\n`)
  })
})
