import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, test } from 'vitest'
import { grammarFolders } from '../../packages/code/src/syntax/grammar-files.js'
import { root } from '../../scripts/workspace.js'
import { findProgram, isMissing } from '../tools.js'
import { INSTALL_TIMEOUT, run, scratchFolder, writeFiles } from './scratch.js'
import { expectWorkingVimPlugin } from './vim-plugin.js'

const scratch = scratchFolder()
const tsc = join(root, 'node_modules/typescript/bin/tsc')

async function expectWorkingSite(name, specifier) {
  const site = join(scratch, name)
  cpSync(join(import.meta.dirname, 'fixtures/site'), site, { recursive: true })
  writeFiles(site, { 'package.json': { private: true } })
  const flags = ['--prefer-offline', '--no-audit', '--no-fund']
  // Metalsmith's own declarations need these.
  const types = ['@types/node@20', '@types/debug@4', '@types/micromatch@4']
  await run(site, 'npm', 'install', ...flags, specifier, 'metalsmith@2', ...types)

  await run(site, 'node', tsc, '--strict', '--module', 'nodenext', '--types', 'node', 'build.mts')
  await run(site, 'node', 'build.mjs')
  await run(site, 'node', 'build.cjs')
  await run(site, 'npx', '--no', 'metalsmith')
  for (const folder of ['by-import', 'by-require', 'by-command']) {
    const page = readFileSync(join(site, folder, 'index.html'), 'utf8')
    expect(page).toContain('<li><a href="#größe">Größe</a></li><li><a href="#tea-1">Tea</a></li>')
    expect(page).toContain('<h2 id="größe">Größe</h2>\n<h2 id="tea-1">Tea</h2>')
  }
  writeFiles(site, { 'a.md': '# Tea', 'a.lua': 'function brew() end' })
  expect(await run(site, 'npx', '--no', 'tocsmith', 'a.md', 'a.lua')).toMatch(/#tea[^]*brew/)
  for (const name of [
    'react',
    'css-select',
    'n3',
    'diff',
    'ignore',
    'mdast-util-to-markdown',
    '@vscode',
  ]) {
    expect(existsSync(join(site, 'node_modules', name)), name).toBe(false)
  }
  const shipped = readdirSync(join(site, 'node_modules/tocsmith/dist/code/wasm'))
  for (const name of Object.keys(grammarFolders)) {
    expect(shipped).toContain(`tree-sitter-${name}.wasm.gz`)
    expect(shipped).toContain(`tree-sitter-${name}.LICENSE`)
  }
  await expectWorkingVimPlugin(site)
}

test('repeats the exports and dependencies of its packages', async () => {
  await expect(run(root, 'node', 'scripts/sync-manifests.js', '--check')).resolves.toBe('')
})

test('builds a site when installed from npm pack', { timeout: INSTALL_TIMEOUT }, async () => {
  // `prepare` would rebuild dist/ under the other tests. The install from git runs it.
  const output = await run(root, 'npm', 'pack', '--ignore-scripts', '--pack-destination', scratch)
  await expectWorkingSite('packed', join(scratch, output.trim()))
})

test.skipIf(isMissing('git', findProgram('git')))(
  'builds a site when installed from git',
  { timeout: INSTALL_TIMEOUT },
  async () => {
    // A repository of the files as they are now, committed or not.
    const repository = join(scratch, 'repository')
    const filter = (path) =>
      !/^(\.git|\.cache|node_modules|dist|coverage|examples)$/.test(basename(path))
    cpSync(root, repository, { recursive: true, filter })
    const git = (...args) =>
      run(repository, 'git', '-c', 'user.name=tocsmith', '-c', 'user.email=', ...args)
    await git('init')
    await git('add', '.')
    await git('commit', '--no-gpg-sign', '--no-verify', '--message', 'Snapshot')
    await expectWorkingSite('cloned', `git+${pathToFileURL(repository)}`)
  },
)
