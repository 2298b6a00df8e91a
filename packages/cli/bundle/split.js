// The first step: esbuild cuts the program at each `import()`, and shares no module twice.
import { basename, join, relative, resolve, sep } from 'node:path'
import { build } from 'esbuild'
import { skipBarrels } from './barrels.js'
import { deferLibraries, deferredChunks } from './deferred.js'
import { entryPoints, readJson } from '../../../scripts/workspace.js'

const home = join(import.meta.dirname, '..')
const manifest = readJson(join(home, 'package.json'))
const options = {
  absWorkingDir: home,
  bundle: true,
  platform: 'node',
  format: 'esm',
  // ES modules, where a library has them, let the unused parts fall away.
  mainFields: ['module', 'main'],
  write: false,
}

/**
 * The chunks by file name, as `{code, entry, needs, sources}`: the module that an `import()` asks
 * for, the chunks that it imports statically, and the absolute paths of the files in it.
 */
export async function split(entry, { outside, inRoot, outDir, sourceMaps }) {
  const program = await build({
    ...options,
    entryPoints: [entry],
    outdir: outDir,
    sourcemap: sourceMaps && 'inline',
    splitting: true,
    metafile: true,
    legalComments: 'none',
    define: { TOCSMITH_VERSION: JSON.stringify(manifest.version) },
    plugins: [keepOutside(outside, inRoot), deferLibraries, skipBarrels(outside)],
  })
  const libraries = await build({ ...options, ...deferredChunks, outdir: '.', metafile: true })
  return new Map([...chunksOf(program), ...chunksOf(libraries)])
}

/** A metafile names its outputs from the working folder, with forward slashes. */
const toKey = (path) => relative(home, path).replaceAll(sep, '/')

function chunksOf({ outputFiles, metafile }) {
  return outputFiles.map(({ path, text }) => {
    const { entryPoint, imports, inputs } = metafile.outputs[toKey(path)]
    const needed = imports.filter(({ kind, external }) => kind === 'import-statement' && !external)
    const sources = Object.keys(inputs).filter((input) => inputs[input].bytesInOutput > 0)
    const chunk = {
      code: text,
      entry: entryPoint,
      needs: needed.map(({ path }) => basename(path)),
      sources: sources.map((source) => resolve(home, source)),
    }
    return [basename(path), chunk]
  })
}

/** The exports of one module of the source. */
export async function evaluate(entry, outside) {
  const plugins = [keepOutside(outside, false), deferLibraries]
  const { outputFiles } = await build({
    ...options,
    entryPoints: [entry],
    plugins,
  })
  return import(
    `data:text/javascript;base64,${Buffer.from(outputFiles[0].contents).toString('base64')}`
  )
}

/** In the root package a sibling is the folder next door; elsewhere it is a dependency. */
function keepOutside(outside, inRoot) {
  function onResolve({ path }) {
    if (!outside.includes(path)) return undefined
    const name = /^@[^/]+\/[^/]+/.exec(path)[0]
    if (!manifest.dependencies[name]) {
      return { errors: [{ text: `add ${name} to the dependencies in packages/cli/package.json` }] }
    }
    const sibling = inRoot && entryPoints.find((entry) => `@tocsmith/${entry.path}` === path)
    return { path: sibling ? `../${sibling.name}/${sibling.file}` : path, external: true }
  }
  return { name: 'outside', setup: (hooks) => hooks.onResolve({ filter: /^[^./]/ }, onResolve) }
}
