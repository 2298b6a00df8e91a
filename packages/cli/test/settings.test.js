import { readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { flagOf } from '@tocsmith/site/internal'
import { readConfig } from '../../site/src/node/read-config.js'
import { sectionNames, settings, settingsOf } from '../../site/src/settings/table.js'
import Ajv from 'ajv'
import { describe, expect, test } from 'vitest'
import { parseArguments } from '../src/arguments.js'
import { commands, isFlag } from '../src/commands/commands.js'
import { groups, optionsOf } from '../src/invocation/options.js'
import { bin, project } from './project.js'

const read = (path) => readFileSync(join(dirname(bin), path), 'utf8')

describe('flags', () => {
  const parse = (line) => parseArguments(line.split(' '))

  test('may stand anywhere, in any of the usual spellings', () => {
    expect(parse('--title write -qlhtml write a --max-depth=2 --bullet - --no-all -- --b')).toEqual(
      {
        command: expect.objectContaining({ name: 'write' }),
        operands: ['a', '--b'],
        flags: { title: 'write', quiet: true, lang: 'html', maxDepth: 2, bullet: '-', all: false },
      },
    )
    expect(parse('-- write')).toEqual({ operands: ['write'], flags: {} })
  })

  test.each([
    ['--max-dpeth 2', 'unknown flag --max-dpeth; did you mean "--max-depth"?'],
    ['--maxDepth 2', 'did you mean "--max-depth"?'],
    ['--language md', 'did you mean "--lang"?'],
    ['write --frobnicate', 'see "tocsmith write --help"'],
    ['--check a.md', '--check is a flag of "tocsmith write", not of "tocsmith outline"'],
    ['--max-depth 0', '--max-depth must be a whole number from 1, not 0'],
    ['--max-depth two', '--max-depth must be a whole number from 1, not "two"'],
    ['--skip (', '--skip must be a regular expression'],
    ['--format jsno', '--format cannot be "jsno"; did you mean "json"?'],
    ['audit --format csv', 'Choose from: text, json, github'],
    ['audit --enable no-h1,skiped-level', 'did you mean "skipped-level"?'],
    ['write --title --check', '--title needs a value; if "--check" is it, write --title=--check'],
    ['--numbered=no', '--numbered takes no value'],
  ])('"%s" is refused with advice', (line, advice) => {
    expect(() => parse(line)).toThrow(advice)
  })

  test.each([
    ['wirte a.md', 'did you mean "write"?'],
    ['write', 'name files or folders'],
    ['write a.md --check --stdout', 'exclude each other'],
    ['a.md --min-depth 3 --max-depth 2', '--min-depth 3 is above --max-depth 2'],
  ])('"%s" exits 1 with advice', async (args, advice) => {
    const { code, stdout, stderr } = await project({ 'a.md': '# A\n' }).run(args)
    expect([code, stdout, stderr]).toEqual([1, '', expect.stringContaining(advice)])
  })

  test('of one name have one type in every command, so that they can precede it', () => {
    const types = optionsOf(Object.keys(groups))
    for (const { options } of Object.values(groups)) {
      for (const [name, { type }] of Object.entries(options))
        expect(type, name).toBe(types[name].type)
    }
  })
})

describe('help', () => {
  test.each(commands)('for $name has examples that parse, and every flag', async (command) => {
    const { code, stdout } = await project().run(`${command.name} --help`)
    expect(code).toBe(0)
    for (const name of Object.keys(optionsOf(command.groups)))
      expect(stdout).toContain(`-${flagOf(name)}`)
    for (const [example] of command.examples) {
      expect(stdout).toContain(example)
      expect(() => parseArguments(example.split('tocsmith ')[1].split(' '))).not.toThrow()
    }
  })

  test('lists the commands, and tells the version', async () => {
    const { run } = project({ 'tocsmith.config.json': 'broken' })
    const { stdout } = await run('help')
    for (const { summary } of commands) expect(stdout).toContain(summary.slice(0, 40))
    expect((await run('--version')).stdout).toBe(`${JSON.parse(read('../package.json')).version}\n`)
  })
})

describe('tocsmith.config.json', () => {
  const text = '# A\n\n## B\n\n### C\n'

  test("is found from below; a command's own object outranks the top, and flags outrank both", async () => {
    const config = {
      prefix: 'x-',
      maxDepth: 3,
      exclude: ['/docs/old.md'],
      outline: { maxDepth: 1 },
      write: { maxDepth: 2 },
    }
    const { run } = project({
      'tocsmith.config.json': `\ufeff${JSON.stringify(config)}`,
      'other.json': '{"minDepth": 3}',
      'docs/a.md': text,
      'docs/old.md': text,
    })
    const ids = async (args) =>
      (await run(args, { cwd: 'docs' })).stdout.match(/#[\w-]+/g).join(' ')
    expect(await ids('.')).toBe('#x-a')
    expect(await ids('. --max-depth 2 --prefix y-')).toBe('#y-a #y-b')
    expect(await ids('a.md --no-config')).toBe('#a #b #c')
    expect(await ids('a.md --config ../other.json')).toBe('#c')
  })

  test('lets a flag undo the switch that it excludes', async () => {
    const { run, read } = project({ 'tocsmith.config.json': '{"insert": true}', 'a.md': text })
    expect((await run('write . --update-only')).code).toBe(0)
    expect(read('a.md')).toBe(text)
  })

  test('stops the run when it is broken, and names the line', async () => {
    const { run } = project({
      'tocsmith.config.json': '{/* a\nb */ "all": true\n"x"}',
      'a.md': text,
    })
    const stderr = expect.stringMatching(/^error: tocsmith\.config\.json:3: not valid JSON/)
    expect(await run('a.md')).toMatchObject({ code: 1, stdout: '', stderr })
  })

  test('may have comments, and a comma after the last item', async () => {
    const config = '{\n  // why\n  "prefix": "//a,}/*", /* and\n why */ "exclude": ["b.md",],\n}'
    const { json } = project({ 'tocsmith.config.json': config, 'a.md': '# A', 'b.md': '# B' })
    expect(await json('*.md --json')).toMatchObject([
      { outline: [{ id: expect.stringMatching(/^\/\/a,}\/\*/) }] },
    ])
  })

  const validate = new Ajv().compile(JSON.parse(read('schema.json')))
  const load = (config) =>
    readConfig(project({ c: JSON.stringify(config) }).at('c'), 'outline', isFlag)

  test.each([
    [{ maxdepth: 2 }, 'unknown setting "maxdepth"; did you mean "maxDepth"?'],
    [{ maxDepth: '2' }, '"maxDepth" must be a whole number from 1, not "2"'],
    [{ slug: 'gitub' }, 'did you mean "github"?'],
    [{ exclude: 'a.md' }, '"exclude" must be an array of strings'],
    [{ stdout: true }, 'pass --stdout'],
    [{ check: { siteUrl: 'example.org' } }, '"check.siteUrl" must be'],
    [{ write: { enable: [] } }, 'unknown setting "write.enable"'],
    [{ audit: { enable: ['x'] } }, '"audit.enable" cannot be "x"'],
    [{ audit: true }, '"audit" must be an object'],
    [[], 'must be a JSON object'],
  ])('%j is refused by the command and by the schema', async (config, advice) => {
    await expect(load(config)).rejects.toThrow(advice)
    expect(validate(config)).toBe(false)
  })

  test("the manual's example is accepted by the command and by the schema", async () => {
    const config = JSON.parse(
      /```json\n(\{\n\s+"\$schema[^`]+)/.exec(read('../../../docs/command.md'))[1],
    )
    expect(await load(config)).toHaveLength(2)
    expect(validate(config)).toBe(true)
  })
})

test('the bundle keeps the licences of the packages in it', () => {
  const notices = read('THIRD-PARTY-LICENSES.txt')
  for (const name of ['diff', 'github-slugger', 'ignore', 'parse5', 'picomatch']) {
    expect(notices).toMatch(new RegExp(`^${name} [\\d.]+ \\(.+\\)\\n\\n[^]{0,200}Copyright`, 'm'))
  }
})

test.each(sectionNames)('the settings of %s are among its flags, and its only ones', (name) => {
  const rows = Object.values(settings).flatMap(Object.values)
  const flags = Object.entries(optionsOf(commands.find((each) => each.name === name).groups))
  expect(Object.fromEntries(flags.filter(([, row]) => rows.includes(row)))).toEqual(
    settingsOf(name),
  )
})
