import { join } from 'node:path'
import { bundleLibrary } from '../../scripts/bundle-library.js'

export default async function bundleIgnore(outDir) {
  const entry = join(import.meta.dirname, 'src/node/ignore-library.ts')
  await bundleLibrary(entry, join(outDir, 'node/ignore-library.js'), { format: 'esm' })
}
