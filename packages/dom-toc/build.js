// Bundles the audit as one classic script, for a DevTools snippet, a bookmarklet or a script tag.
import { join } from 'node:path'
import { build } from 'esbuild'

const contents = `
import { Outline } from './src/outline.ts'
globalThis.Outline = Outline
if (new Outline().warn().length === 0) console.info('The heading structure has no faults.')
`

export default async function bundleAuditScript(outDir) {
  await build({
    stdin: { contents, resolveDir: import.meta.dirname },
    outfile: join(outDir, 'audit-script.js'),
    bundle: true,
    minify: true,
    format: 'iife',
    target: 'es2023',
  })
}
