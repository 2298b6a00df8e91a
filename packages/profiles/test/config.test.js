import { describe, expect, test } from 'vitest'
import { Files } from '../../site/src/files.ts'
import { readData, readFrontMatter } from '../src/config/data.ts'
import { readScript } from '../src/config/script.ts'
import { Code } from '../src/config/values.ts'
import { memoryWorkspace } from '../../site/src/workspace.ts'

const filesOf = (texts) => new Files(memoryWorkspace(Object.entries(texts)))
const script = (text, others) => readScript(filesOf({ '/a.ts': text, ...others }), '/a.ts')

describe('a configuration in JavaScript', () => {
  test.each([
    `export default { base: '/x/' }`,
    `module.exports = { "base": "/x/" };`,
    `export default withPlugin(defineConfig({ base: '/x/' }))`,
    `const config: Config = { base: '/x/' }\nexport default config satisfies Config`,
    `const name = 'x'\nconst base = \`/\${name}/\`\nexport default { base }`,
    `export default { base: '/' + 'x/' }`,
    `export default withTheme<Theme.Config>({ base: '/x/' })`,
    `export default { base: process.env.BASE || '/x/' }`,
    `const shared = { base: '/x/' } as const\nexport default { ...shared }`,
    `export default async () => ({ base: '/x/' })`,
    `export default async function create() { const base = '/x/'; return { base } }`,
    `function create() { return { base: '/x/' } }\nexport default create()`,
    `// base: '/no/'\nexport default { /* base: '/no/', */ base: '/x/', theme: { base: '/no/' } }`,
    `export default { match: /['{]/, hook(a) { return a / 2 }, base: '/x/' }`,
  ])('gives the literal in %s', async (text) => {
    expect((await script(text)).base).toBe('/x/')
  })

  test.each([`ci ? '/x/' : '/'`, `baseOf(env)`, `'/' + name`, '`/${a.b}/`', '() => 1', 'base'])(
    'does not guess the value of %s',
    async (value) => {
      const text = `const base = base\nexport default { base: ${value} }`
      expect((await script(text)).base).toBeInstanceOf(Code)
    },
  )

  test('follows imports of its own files, and names the packages that it calls', async () => {
    const config = await script(
      `import tool from 'a-tool'\nimport { one as first } from './b.js'\nimport list from './c.json'
       import path from 'node:path'
       export default { ...first, list, plugins: [tool({ on: true })], dir: path.join(__dirname, '../d') }`,
      { '/b.ts': 'export const one = { size: 1 }', '/c.json': '["c"]' },
    )
    const plugins = [new Code('a-tool', [{ on: true }])]
    expect(config).toEqual({ size: 1, list: ['c'], plugins, dir: '../d' })
  })

  test.each([
    '',
    'export default',
    'export default { a: [(',
    '}}) `',
    "import a from './a'\nexport default a",
  ])('gives no value for %j', async (text) => {
    expect((await script(text))?.base).toBeUndefined()
  })
})

describe('a configuration in YAML, TOML or JSON', () => {
  test.each([
    ['/a.yml', 'a: 1\nb: [1\nc: "', /^\/a\.yml:\d: not valid YAML/],
    ['/a.toml', 'a = 1\nb = \n', /^\/a\.toml:2: not valid TOML/],
    ['/a.json', '{ a }', /^\/a\.json(:1)?: not valid JSON/],
  ])('names the broken file %s', async (path, text, message) => {
    await expect(readData(filesOf({ [path]: text }), path)).rejects.toThrow(message)
  })

  test("reads MkDocs' tags, merges and repeated keys", async () => {
    const text = `a: &a { b: !ENV [B, two] }\nc: { <<: *a }\nd: 1\nd: !!python/name:x.y\ne: !ENV E\nf: [\n1,\n2]`
    expect(await readData(filesOf({ '/a.yml': text }), '/a.yml')).toEqual({
      ...{ a: { b: 'two' }, c: { b: 'two' } },
      ...{ d: new Code('x.y', ['']), e: null, f: [1, 2] },
    })
  })

  test.each([
    ['---\nslug: a\n---\n', { slug: 'a' }],
    ['+++\nslug = "a"\n+++\n', { slug: 'a' }],
    ['{\n"slug": "a"\n}\n', { slug: 'a' }],
    ['---\ntitle: a\n---\nslug: b\n', {}],
    ['---\nslug: "a\n---\n', {}],
  ])('reads the front matter of %j', async (text, data) => {
    expect(await readFrontMatter(filesOf({ '/a.md': text }), '/a.md', /slug/)).toEqual(data)
  })
})
