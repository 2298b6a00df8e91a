// slug 0.9 depends on the whole Unicode database, 12 MB, for the names of some symbols. The bundle
// holds slug as it is and those names alone, so that users install neither package.
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { build } from 'esbuild'

const require = createRequire(import.meta.url)

const onlyNames = {
  name: 'only-names',
  setup({ onLoad }) {
    onLoad({ filter: /category[\\/]So\.js$/ }, ({ path }) => {
      // slug looks up one UTF-16 unit at a time.
      const symbols = Object.entries(require(path)).filter(([code]) => code <= 0xffff)
      const names = Object.fromEntries(symbols.map(([code, { name }]) => [code, { name }]))
      return { contents: `module.exports = ${JSON.stringify(names)}` }
    })
  },
}

function notice(name) {
  return `/*! ${name}\n\n${readFileSync(require.resolve(`${name}/LICENSE`), 'utf8')}*/\n`
}

export default async function bundleClassicSlug(outDir) {
  await build({
    entryPoints: [join(import.meta.dirname, 'src/classic-slug.cjs')],
    outfile: join(outDir, 'classic-slug.cjs'),
    bundle: true,
    minify: true,
    platform: 'node',
    plugins: [onlyNames],
    banner: { js: notice('slug') + notice('unicode') },
  })
}
