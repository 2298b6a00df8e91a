// Gives the component its stylesheet and its script.
import { copyFileSync } from 'node:fs'
import { join } from 'node:path'
import { build } from 'esbuild'

export default async function completeComponent(outDir, { sourceMaps }) {
  // The build rewrites no import of an .astro file, so the component needs the stylesheet beside it.
  const stylesheet = join(import.meta.dirname, '../dom-toc/src/style.css')
  copyFileSync(stylesheet, join(outDir, 'component/style.css'))

  // Unless the script is one file, `astro dev` hands all its imports to the browser as they are.
  // One of them, speakingurl, is CommonJS, which a browser cannot load.
  await build({
    entryPoints: [join(import.meta.dirname, 'src/component/client.ts')],
    outfile: join(outDir, 'component/client.js'),
    absWorkingDir: import.meta.dirname,
    bundle: true,
    format: 'esm',
    target: 'es2023',
    sourcemap: sourceMaps,
    sourcesContent: false,
  })
}
