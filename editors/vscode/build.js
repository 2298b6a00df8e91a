// Lays out the extension in dist/, with the server and all that it needs, and packs that folder as
// tocsmith.vsix. `npm run pack:vscode` builds the packages and installs the packer first.
import { execFileSync } from 'node:child_process'
import { cpSync, rmSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { build } from 'esbuild'
import { isCode, languages } from '../../dist/formats/internal.js'
import { licenceNotices } from '../../scripts/licences.js'
import { readJson, root } from '../../scripts/workspace.js'

const here = import.meta.dirname
const dist = join(here, 'dist')

/** What is shipped as it is: from the repository's root, to dist/. */
const copies = {
  LICENSE: 'LICENSE',
  'editors/vscode/README.md': 'README.md',
  'dist/cli/schema.json': 'schema.json',
  'dist/cli/redirects.schema.json': 'redirects.schema.json',
  // The reader of code looks for these from its own place, which is now server/.
  'dist/code/wasm': 'wasm',
  'dist/code/syntax/web-tree-sitter.wasm': 'server/web-tree-sitter.wasm',
}

/** Returns the paths of the sources. */
async function bundle(options) {
  const common = { bundle: true, platform: 'node', target: 'node20', minify: true, metafile: true }
  const { metafile } = await build({ ...common, absWorkingDir: here, ...options })
  return Object.keys(metafile.inputs).map((path) => resolve(here, path))
}

function bundleClient() {
  const endings = languages.filter((each) => !isCode(each)).flatMap((each) => each.extensions ?? [])
  return bundle({
    entryPoints: ['src/extension.ts'],
    outfile: join(dist, 'extension.cjs'),
    format: 'cjs',
    external: ['vscode'],
    define: { MARKUP_ENDINGS: JSON.stringify(endings) },
  })
}

function bundleServer() {
  return bundle({
    entryPoints: { main: 'src/server.ts' },
    outdir: join(dist, 'server'),
    outExtension: { '.js': '.mjs' },
    format: 'esm',
    // Some of the libraries are CommonJS, and require Node's own modules.
    banner: { js: "const require = (await import('node:module')).createRequire(import.meta.url);" },
    // jsonc-parser's other build hides its imports from a bundler.
    mainFields: ['module', 'main'],
  })
}

function manifest() {
  const { private: _, type, devDependencies, ...own } = readJson(join(here, 'package.json'))
  const { name, version } = readJson(join(root, 'package.json'))
  // In the editor's settings, `rules` holds sets as in the configuration, but no names of files.
  const { anyOf } = readJson(join(dist, 'schema.json')).properties.rules.items
  const items = anyOf.find((each) => each.type === 'object')
  own.contributes.configuration.properties['tocsmith.rules'].items = items
  return { ...own, name, version, main: './extension.cjs', files: ['**'] }
}

rmSync(dist, { recursive: true, force: true })
const sources = (await Promise.all([bundleClient(), bundleServer()])).flat()
for (const [from, to] of Object.entries(copies)) {
  cpSync(join(root, from), join(dist, to), { recursive: true })
}
writeFileSync(join(dist, 'THIRD-PARTY-LICENSES.txt'), licenceNotices(sources))
writeFileSync(join(dist, 'package.json'), JSON.stringify(manifest(), null, 2))

const vsce = join(here, 'packer/node_modules/@vscode/vsce/vsce')
const flags = ['--no-dependencies', '--allow-missing-repository', '--out', '../tocsmith.vsix']
execFileSync(process.execPath, [vsce, 'package', ...flags], { cwd: dist, stdio: 'inherit' })
