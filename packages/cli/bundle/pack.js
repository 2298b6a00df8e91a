// The second step. esbuild splits only into ES modules, and into many small ones; Node starts
// sooner from CommonJS and from few files. So the chunks that most runs need become one main.js.
// bin.js loads it, and lends its chunks to the others.
import { basename, join } from 'node:path'
import { build } from 'esbuild'

const commonJs = {
  bundle: true,
  platform: 'node',
  format: 'cjs',
  target: 'node20.19',
  banner: { js: '"use strict";' },
  minify: true,
  write: false,
}

/** The final files, by name. `common` names the source modules whose chunks join main.js. */
export async function pack(chunks, common, { outDir, sourceMaps }) {
  const joined = new Set(['bin.js'])
  for (const module of common) {
    const [name] = [...chunks].find(([, { entry }]) => entry === module) ?? []
    if (!name) throw new Error(`packages/cli/build.js names ${module}, which no import() loads`)
    joined.add(name)
  }
  for (const name of joined) for (const needed of chunks.get(name).needs) joined.add(needed)

  const loaders = [...joined].map((name) => `'${name}': () => require('./${name}')`)
  const main = `module.exports = {${loaders}}`
  const borrow = (name) =>
    joined.has(name) ? `require('./bin.js')['${name}']()` : `require('./${name}')`
  const others = [...chunks.keys()].filter((name) => !joined.has(name))
  const files = await Promise.all([
    toCommonJs('main.js', main, (name) => joined.has(name)),
    ...others.map((name) => toCommonJs(name, withPlainImports(chunks.get(name).code), () => false)),
  ])
  const { outputFiles: starter } = await build({
    ...commonJs,
    entryPoints: [join(import.meta.dirname, '../src/start/start.ts')],
    outfile: join(outDir, 'bin.js'),
    // The source is typed as a module, and only ever runs as CommonJS.
    logOverride: { 'commonjs-variable-in-esm': 'silent' },
  })
  const written = [...files.flat(), ...starter].map(({ path, text }) => [basename(path), text])
  return {
    ...Object.fromEntries(written),
    'import.js': 'module.exports = (name) => import(name)\n',
  }

  async function toCommonJs(file, contents, isInside) {
    function setup(hooks) {
      hooks.onResolve({ filter: /./ }, ({ path, namespace }) => {
        const name = basename(path)
        if (namespace === 'borrowed' || path !== `./${name}`) return { path, external: true }
        // The paths in a chunk's source map are from the folder that it would be in.
        return isInside(name) ? { path: join(outDir, name) } : { path: name, namespace: 'borrowed' }
      })
      hooks.onLoad({ filter: /./ }, ({ path, namespace }) => ({
        contents:
          namespace === 'file'
            ? withoutImportCalls(chunks.get(basename(path)).code)
            : `module.exports = ${borrow(path)}`,
      }))
    }
    const { outputFiles } = await build({
      stdin: { contents, resolveDir: outDir },
      outfile: join(outDir, file),
      sourcemap: sourceMaps,
      sourcesContent: false,
      ...commonJs,
      // Code that looks for files beside itself has to stay outside the bundle.
      logOverride: { 'empty-import-meta': 'error' },
      plugins: [{ name: 'chunks', setup }],
    })
    return outputFiles
  }
}

/**
 * esbuild would read an import from another file through three getters at each use, to keep it live.
 * No export here is ever reassigned, so it is read once. The lines stay, for the source map.
 */
function withPlainImports(code) {
  return code.replace(
    /^import (?:(\{[^{}]*\}) from )?("[^"]+");$/gm,
    (_, names, path) =>
      `${names ? `const ${names.replaceAll(' as ', ': ')} = ` : ''}require(${path});`,
  )
}

/** Code that V8 has cached cannot call `import()`, so another file does that for it. */
function withoutImportCalls(code) {
  return code.replace(/\bimport\((?="(?!\.\/))/g, 'require("./import.js")(')
}
