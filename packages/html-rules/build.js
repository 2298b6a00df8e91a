import { join } from 'node:path'
import { bundleLibrary } from '../../scripts/bundle-library.js'

export default async function bundleSelectorLibrary(outDir) {
  const entry = join(import.meta.dirname, 'src/selector-library.ts')
  await bundleLibrary(entry, join(outDir, 'selector-library.js'), { format: 'esm' })
}
