// Each example of the manual is valid in its language, also one that cannot run by itself.
import { spawnSync } from 'node:child_process'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { build, transform } from 'esbuild'
import { expect, test } from 'vitest'
import { root } from '../../scripts/workspace.js'
import { project } from '../../packages/cli/test/project.js'
import { findProgram, isMissing } from '../tools.js'
import { blocksIn, blocksOf, pages } from './blocks.js'

const require = createRequire(join(root, 'package.json'))
const neovim = findProgram('nvim')

/** tocsmith's entry points are read, so that a name that it does not export is an error. */
const othersStayOutside = {
  name: 'others-stay-outside',
  setup(hooks) {
    hooks.onResolve({ filter: /./ }, ({ path, importer }) => {
      const isOurs = importer === '<stdin>' && /^tocsmith(\/|$)/.test(path)
      return isOurs && !/\.(astro|css)$/.test(path) ? undefined : { path, external: true }
    })
  },
}

function compile(code, loader = 'jsx') {
  const contents = code.replaceAll("'@tocsmith/", "'tocsmith/")
  return build({
    stdin: { contents, loader, resolveDir: join(root, 'test') },
    bundle: true,
    write: false,
    format: 'esm',
    logLevel: 'silent',
    plugins: [othersStayOutside],
  })
}

function succeeds(program, args, input) {
  const { status, stderr } = spawnSync(program, args, { input, encoding: 'utf8' })
  expect([status, stderr]).toEqual([0, ''])
}

const inNeovim = (command, code) =>
  isMissing('Neovim', neovim) ||
  succeeds(neovim, ['--clean', '-es', '-V1', '-c', command, '-c', 'q!', '-'], code)

const checks = {
  js: compile,
  jsx: compile,
  ts: (code) => compile(code, 'ts'),
  tsx: (code) => compile(code, 'tsx'),
  astro: (code) => compile(/^---\n(.*?)^---/ms.exec(code)?.[1] ?? '', 'ts'),
  html: (code) =>
    Promise.all([...code.matchAll(/<script[^>]*>(.*?)<\/script>/gs)].map(([, js]) => compile(js))),
  css: async (code) => expect((await transform(code, { loader: 'css' })).warnings).toEqual([]),
  sh: (code) => succeeds('bash', ['-n'], code),
  yaml: (code) => require('yaml').parse(code),
  toml: (code) => require('smol-toml').parse(code),
  lua: (code) =>
    inNeovim('lua assert(loadstring(table.concat(vim.fn.getline(1, "$"), "\\n")))', code),
  async json(code) {
    const errors = []
    const { $schema = '', rules, check } = require('jsonc-parser').parse(code, errors)
    expect(errors).toEqual([])
    if (!$schema.endsWith('/schema.json') && !rules && !check) return
    const { run } = project({ 'tocsmith.config.json': code, 'rules.json': '[]' })
    expect((await run('languages')).stderr).toBe('')
  },
}

/** Other tests run these, in commands.test.js or with the real host, or they are no code. */
const others = ['console', 'njk', 'liquid', 'mdx', 'vim', 'md', 'text']

test.for(blocksOf(Object.keys(checks)))('$place is valid $language', async ({ language, code }) => {
  await checks[language](code)
})

test('no example is in a language that nothing checks', () => {
  const known = [...Object.keys(checks), ...others]
  expect(pages.flatMap(blocksIn).filter(({ language }) => !known.includes(language))).toEqual([])
})

test('an import of a name that tocsmith lacks does not compile', async () => {
  await expect(compile("import { addId } from 'tocsmith/html'")).rejects.toThrow('addId')
})
