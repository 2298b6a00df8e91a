import { join } from 'node:path'
import { bundleLibrary } from '../../scripts/bundle-library.js'

export default async function bundleHeadingHandler(outDir) {
  const entry = join(import.meta.dirname, 'src/heading-handler.ts')
  await bundleLibrary(entry, join(outDir, 'heading-handler.js'), { format: 'esm' })
}
