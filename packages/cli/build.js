// Replaces the compiled files with a bundle. Node takes longer to find and link a hundred small
// modules than the command takes to run, so each `import()` becomes one chunk, loaded on demand.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { basename, join, resolve } from 'node:path'
import { build } from 'esbuild'
import { entryPoints, readJson } from '../../scripts/workspace.js'

const here = import.meta.dirname
const manifest = readJson(join(here, 'package.json'))

/**
 * Packages that stay out of the bundle: large ones, and those that find files beside themselves.
 * Import them only with `import()`, and list them in this package's dependencies.
 */
const outside = ['@tocsmith/code', '@tocsmith/language-server', 'n3']

const common = { absWorkingDir: here, bundle: true, platform: 'node', format: 'esm' }

export default async function bundleCommand(outDir) {
  rmSync(outDir, { recursive: true, force: true })
  mkdirSync(outDir, { recursive: true })
  const { metafile } = await build({
    ...common,
    entryPoints: ['src/bin.ts'],
    outdir: outDir,
    chunkNames: 'chunks/[name]-[hash]',
    splitting: true,
    target: 'node20.19',
    minify: true,
    metafile: true,
    legalComments: 'none',
    define: { TOCSMITH_VERSION: JSON.stringify(manifest.version) },
    plugins: [keepOutside({ inRoot: basename(outDir) !== 'dist' }), builtinsWithoutFacades],
  })
  writeFileSync(join(outDir, 'THIRD-PARTY-LICENSES.txt'), licenceNotices(metafile))
  writeFileSync(join(outDir, 'schema.json'), `${JSON.stringify(await schema(), null, 2)}\n`)
}

/** `@scope/name` or `name`, from the start of a specifier or of a path inside node_modules. */
function packageOf(path) {
  return /^(@[^/]+\/)?[^/]+/.exec(path)[0]
}

/** In the root package a sibling is the folder next door; elsewhere it is a dependency. */
function keepOutside({ inRoot }) {
  function onResolve({ path }) {
    const name = packageOf(path)
    if (!outside.includes(name)) return undefined
    if (!manifest.dependencies[name]) {
      return { errors: [{ text: `add ${name} to the dependencies in packages/cli/package.json` }] }
    }
    const sibling = inRoot && entryPoints.find((entry) => `@tocsmith/${entry.path}` === path)
    return { path: sibling ? `../../${sibling.name}/${sibling.file}` : path, external: true }
  }
  return { name: 'outside', setup: (hooks) => hooks.onResolve({ filter: /^[^./]/ }, onResolve) }
}

/**
 * `import … from 'node:fs'` reads every export of the module, and so loads streams, promises and
 * more that the command never uses. This also serves the `require` calls of bundled CommonJS.
 */
const builtinsWithoutFacades = {
  name: 'builtins',
  setup(hooks) {
    hooks.onResolve({ filter: /^[a-z:_/]+$/ }, ({ path }) =>
      process.getBuiltinModule(path) ? { path, namespace: 'builtin' } : undefined,
    )
    hooks.onLoad({ filter: /./, namespace: 'builtin' }, ({ path }) => ({
      contents: `module.exports = process.getBuiltinModule(${JSON.stringify(path)})`,
    }))
  },
}

/** The licence of every package that has code in the bundle. */
function licenceNotices({ outputs }) {
  const folders = Object.values(outputs)
    .flatMap(({ inputs }) => Object.entries(inputs))
    .filter(([path, { bytesInOutput }]) => bytesInOutput > 0 && path.includes('node_modules/'))
    .map(([path]) => {
      const [, store, inside] = /^(.*node_modules)\/(.*)$/.exec(path)
      return resolve(here, store, packageOf(inside))
    })
  const notices = [...new Set(folders)].map((folder) => {
    const { name, version, license } = readJson(join(folder, 'package.json'))
    const files = readdirSync(folder).filter((file) => /^(licen[cs]e|copying|notice)/i.test(file))
    if (files.length === 0)
      throw new Error(`${name} has no licence file; keep it outside the bundle`)
    const texts = files.map((file) => readFileSync(join(folder, file), 'utf8').trim())
    return [`${name} ${version} (${license})`, ...texts].join('\n\n')
  })
  const intro = 'The tocsmith command holds code from these packages, under these licences.'
  return `${[intro, ...notices.sort()].join(`\n\n${'-'.repeat(80)}\n\n`)}\n`
}

/** The schema comes from the same table as the flags. */
async function schema() {
  const { outputFiles } = await build({
    ...common,
    entryPoints: ['src/settings/schema.ts'],
    external: outside,
    plugins: [builtinsWithoutFacades],
    write: false,
  })
  const code = Buffer.from(outputFiles[0].contents).toString('base64')
  return (await import(`data:text/javascript;base64,${code}`)).configSchema()
}
