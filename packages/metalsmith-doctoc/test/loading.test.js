// The built package, as a site loads it.
import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { afterAll, beforeEach, expect, test } from 'vitest'

const site = fs.mkdtempSync(join(tmpdir(), 'tocsmith-'))
afterAll(() => fs.rmSync(site, { recursive: true }))

function write(path, text) {
  fs.mkdirSync(dirname(join(site, path)), { recursive: true })
  fs.writeFileSync(join(site, path), text)
}

// Metalsmith looks for plugins from where its own files are, so it is copied and not linked.
const metalsmith = dirname(createRequire(import.meta.url).resolve('metalsmith'))
const modules = join(site, 'node_modules')
fs.cpSync(metalsmith, join(modules, 'metalsmith'), { recursive: true })
for (const name of fs.readdirSync(dirname(metalsmith)).filter((name) => name !== 'metalsmith')) {
  fs.symlinkSync(join(dirname(metalsmith), name), join(modules, name), 'junction')
}
fs.symlinkSync(join(import.meta.dirname, '../../..'), join(modules, 'tocsmith'), 'junction')
const command = join(modules, 'metalsmith/bin/metalsmith')

const node = (...args) => spawnSync(process.execPath, args, { cwd: site, encoding: 'utf8' })
const built = () => fs.readFileSync(join(site, 'build/index.html'), 'utf8')
const configure = (options) =>
  write('metalsmith.json', JSON.stringify({ plugins: [{ 'tocsmith/metalsmith-doctoc': options }] }))

beforeEach(() => {
  fs.rmSync(join(site, 'build'), { recursive: true, force: true })
  write('src/index.html', '---\ndoctoc: true\n---\n<h2>Über Größe</h2>')
})

test.each([
  ['build.mjs', (name, from) => `import ${name} from '${from}'`],
  ['build.cjs', (name, from) => `const ${name} = require('${from}')`],
])('builds from %s', (script, load) => {
  const lines = [load('Metalsmith', 'metalsmith'), load('doctoc', 'tocsmith/metalsmith-doctoc')]
  write(script, [...lines, "Metalsmith('.').use(doctoc()).build()"].join('\n'))
  expect(node(script)).toMatchObject({ status: 0, stderr: '' })
  expect(built()).toBe('<h2 id="über-größe">Über Größe</h2>')
})

test.each([
  [true, 'über-größe'],
  [{ slug: 'speakingurl' }, 'ueber-groesse'],
  [{ plugins: { default: { plugin: 'doctoc-default', options: 'h1-6' } } }, 'doctoc-Uber-Grosse'],
])('builds from metalsmith.json with %j', (options, id) => {
  configure(options)
  expect(node(command).status).toBe(0)
  expect(built()).toBe(`<h2 id="${id}">Über Größe</h2>`)
})

test('fails the command with the name of the file', () => {
  configure({})
  write('src/index.html', '---\ndoctoc: nope\n---\n')
  const { status, stderr } = node(command)
  expect(status).toBe(1)
  expect(stderr).toContain('index.html: "doctoc" names no configuration')
})

test('the bundled slug function is slug 0.9, for every UTF-16 unit', () => {
  const require = createRequire(import.meta.url)
  const text = Array.from({ length: 0x10000 }, (_, code) => String.fromCharCode(code)).join(' x')
  const path = require.resolve('../dist/classic-slug.cjs')
  expect(require(path)(text)).toBe(require('slug')(text))
  expect(fs.readFileSync(path, 'utf8')).not.toContain('require(')
})
