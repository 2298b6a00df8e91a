// Bundles the classic scripts, for a script tag, a DevTools snippet or a bookmarklet.
import { join } from 'node:path'
import { build } from 'esbuild'

const scripts = {
  'audit-script.js': `
    import { Outline } from './src/outline.ts'
    globalThis.Outline = Outline
    if (new Outline().warn().length === 0) console.info('The heading structure has no faults.')`,
  'lite-script.js': `
    import { followToc, mountToc } from './src/lite.ts'
    globalThis.tocsmith = { followToc, mountToc }`,
}

export default async function bundleScripts(outDir) {
  for (const [name, contents] of Object.entries(scripts)) {
    await build({
      stdin: { contents, resolveDir: import.meta.dirname },
      outfile: join(outDir, name),
      bundle: true,
      minify: true,
      format: 'iife',
      target: 'es2023',
    })
  }
}
