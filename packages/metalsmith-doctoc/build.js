// slug 0.9 depends on the whole Unicode database, 12 MB, for the names of some symbols. The bundle
// holds slug as it is and those names alone, so that users install neither package.
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { bundleLibrary } from '../../scripts/bundle-library.js'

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

export default async function bundleClassicSlug(outDir) {
  const entry = join(import.meta.dirname, 'src/classic-slug.cjs')
  const options = { platform: 'node', plugins: [onlyNames] }
  await bundleLibrary(entry, join(outDir, 'classic-slug.cjs'), options)
}
