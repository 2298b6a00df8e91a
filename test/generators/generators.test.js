// Each profile against its generator: the same routes, the same anchors and the same dead links.
import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync, rmSync } from 'node:fs'
import { join, relative } from 'node:path'
import { keyOf } from '@tocsmith/site/internal'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { Files } from '../../packages/site/src/files.ts'
import { diskWorkspace } from '../../packages/site/src/node/disk.ts'
import { generators } from '../../packages/profiles/src/generators.ts'
import { pagesOf } from '../../packages/site/src/sites/routes.ts'
import { findProgram, isMissing } from '../tools.js'
import { build } from './build.js'

const command = join(import.meta.dirname, '../../dist/cli/bin.js')
const fromSystem = ['mkdocs', 'hugo', 'jekyll'].filter(
  (name) => !isMissing(name, findProgram(name)),
)
const names = ['vitepress', 'docusaurus', 'starlight', ...fromSystem]
const label = /(?:live|dead|made) [\w ]+/g

describe.each(names)('%s', (name) => {
  let site, folder, rules
  /** The addresses of each source file, and the built HTML files by the key of their address. */
  const addresses = new Map()
  const built = new Map()

  beforeAll(async () => {
    site = await import(`./sites/${name}.js`)
    folder = build(site)
    const files = new Files(diskWorkspace({ onError: expect.unreachable }))
    const project = join(folder, site.project ?? '')
    const config = generators[name].configs.map((each) => join(project, each)).find(existsSync)
    rules = await (await generators[name].load())({ folder: project, config, files })
    for (const path of await pagesOf(files, rules))
      addresses.set(path, await rules.addressesOf(path))
    for (const path of files
      .under(join(folder, 'built'))
      .filter((path) => path.endsWith('.html'))) {
      built.set(keyOf(`/${relative(join(folder, 'built'), path)}`), path)
    }
  }, 360_000)

  afterAll(() => folder && rmSync(folder, { recursive: true }))

  function tocsmith(...args) {
    const run = spawnSync(process.execPath, [command, ...args, '--json'], {
      cwd: folder,
      encoding: 'utf8',
    })
    expect(run.status, run.stderr).toBeLessThan(2)
    return JSON.parse(run.stdout)
  }

  /** The labels of the links that `check` calls dead. */
  function deadIn(args, labelAt) {
    const errors = tocsmith('check', ...args).filter(({ url }) => url !== undefined)
    const labels = errors.map(({ path, line, column, url }) => {
      const text = readFileSync(join(folder, path), 'utf8').split('\n')[line - 1]
      return labelAt(text, column - 1).match(label)?.[0] ?? `${url} in ${path}`
    })
    return [...new Set(labels)].sort()
  }

  test('builds a page at each address that the profile gives', () => {
    const all = [...addresses.values(), [...(rules.redirects?.keys() ?? [])]].flat()
    expect(addresses.size).toBeGreaterThan(4)
    expect(all.filter((address) => !built.has(keyOf(address)))).toEqual([])
  })

  test('builds no page that the profile does not account for', async () => {
    const known = new Set(
      [...addresses.values(), [...(rules.redirects?.keys() ?? [])]].flat().map(keyOf),
    )
    const strays = []
    for (const [key, path] of built) {
      const name = relative(join(folder, 'built'), path)
      const address = `/${name.replace(/(?<=^|\/)index\.html$/, '')}`
      const isKnown =
        [key, ...(rules.fallbacksOf?.(address) ?? []).map(keyOf)].some((each) => known.has(each)) ||
        rules.statics.some((each) => existsSync(join(each, name)))
      if (!isKnown && !(await rules.isMade(address))) strays.push(address)
    }
    expect(strays).toEqual([])
  })

  test('gives the headings the IDs that tocsmith gives them', () => {
    // An outline leaves out the theme's headings, included ones and boxed ones. Links test the last two.
    const isListed = (id) => !/^starlight__|^included-|^in-a-box$/.test(id)
    const idsOf = (entries) =>
      entries.flatMap(({ level, id, children }) => [...(level > 1 ? [id] : []), ...idsOf(children)])
    for (const [path, [address]] of addresses) {
      if (address === undefined) continue
      const html = readFileSync(built.get(keyOf(address)), 'utf8')
      const ids = Array.from(html.matchAll(/<h[2-6] [^>]*?\bid="?([^" >]+)/g), ([, id]) => id)
      const [{ outline }] = tocsmith('outline', path)
      expect(idsOf(outline).filter(isListed), path).toEqual(ids.filter(isListed))
    }
  })

  test('has the dead links that check finds in the sources, and no others', () => {
    const sources = Object.keys(site.files)
    const labels = Object.values(site.files).join('\n').match(label)
    const seeded = labels.filter((each) => each.startsWith('dead')).sort()
    const pages = sources.filter((name) => addresses.has(join(folder, name)))
    const tagAt = (html, at) =>
      /^.*?(?:<\/a>|alt="[^"]*")/.exec(html.slice(html.lastIndexOf('<', at)))?.[0] ?? ''

    expect(deadIn(['built', '--site-url', site.base], tagAt)).toEqual(seeded)
    expect(deadIn(pages, (line) => line)).toEqual(seeded)
  })
})
