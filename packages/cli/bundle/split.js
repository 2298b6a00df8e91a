// The first step: esbuild cuts the program at each `import()`, and shares no module twice.
import { basename, join, resolve } from 'node:path'
import { build } from 'esbuild'
import { entryPoints, readJson } from '../../../scripts/workspace.js'

const home = join(import.meta.dirname, '..')
const manifest = readJson(join(home, 'package.json'))
const options = { absWorkingDir: home, bundle: true, platform: 'node', format: 'esm', write: false }

/**
 * The chunks by file name, as `{code, entry, needs, sources}`: the module that an `import()` asks
 * for, the chunks that it imports statically, and the absolute paths of the files in it.
 */
export async function split(entry, { outside, inRoot }) {
  const { outputFiles, metafile } = await build({
    ...options,
    entryPoints: [entry],
    outdir: '.',
    splitting: true,
    metafile: true,
    legalComments: 'none',
    define: { TOCSMITH_VERSION: JSON.stringify(manifest.version) },
    plugins: [keepOutside(outside, inRoot), lazySpeakingUrl],
  })
  return new Map(
    outputFiles.map(({ path, text }) => {
      const { entryPoint, imports, inputs } = metafile.outputs[basename(path)]
      const needed = imports.filter(
        ({ kind, external }) => kind === 'import-statement' && !external,
      )
      const sources = Object.keys(inputs).filter((input) => inputs[input].bytesInOutput > 0)
      const chunk = {
        code: text,
        entry: entryPoint,
        needs: needed.map(({ path }) => path),
        sources: sources.map((source) => resolve(home, source)),
      }
      return [basename(path), chunk]
    }),
  )
}

/** The exports of one module of the source. */
export async function evaluate(entry, outside) {
  const plugins = [lazySpeakingUrl]
  const { outputFiles } = await build({
    ...options,
    entryPoints: [entry],
    external: outside,
    plugins,
  })
  return import(
    `data:text/javascript;base64,${Buffer.from(outputFiles[0].contents).toString('base64')}`
  )
}

/** In the root package a sibling is the folder next door; elsewhere it is a dependency. */
function keepOutside(outside, inRoot) {
  function onResolve({ path }) {
    const name = outside.find((each) => `${path}/`.startsWith(`${each}/`))
    if (!name) return undefined
    if (!manifest.dependencies[name]) {
      return { errors: [{ text: `add ${name} to the dependencies in packages/cli/package.json` }] }
    }
    const sibling = inRoot && entryPoints.find((entry) => `@tocsmith/${entry.path}` === path)
    return { path: sibling ? `../${sibling.name}/${sibling.file}` : path, external: true }
  }
  return { name: 'outside', setup: (hooks) => hooks.onResolve({ filter: /^[^./]/ }, onResolve) }
}

/** Its tables would add a tenth to every start, and one slug style needs them. */
const lazySpeakingUrl = {
  name: 'speakingurl',
  setup(hooks) {
    hooks.onResolve({ filter: /^speakingurl$/ }, ({ path, namespace }) =>
      namespace === 'lazy' ? { path, external: true } : { path, namespace: 'lazy' },
    )
    hooks.onLoad({ filter: /./, namespace: 'lazy' }, () => ({
      contents: `let getSlug; export default (text) => (getSlug ??= require('speakingurl'))(text)`,
    }))
  },
}
