// Replaces the compiled files with a bundle, since Node takes longer to find and link a hundred
// small modules than the command takes to run.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { licenceNotices } from '../../scripts/licences.js'
import { pack } from './bundle/pack.js'
import { evaluate, split } from './bundle/split.js'

/**
 * Entry points that stay out of the bundle: those that find files beside themselves.
 * Import them only with `import()`, and list their packages in this package's dependencies.
 */
const outside = ['@tocsmith/code/internal']

/** What a run on one Markdown file loads. These join main.js; each other `import()` is a chunk. */
const common = [
  'src/commands/outline.ts',
  'src/commands/write.ts',
  'src/commands/audit.ts',
  'src/print/tree.ts',
  '../markdown/src/format.ts',
  '../markdown/src/references/references.ts',
  '../formats/src/update/markdown/plan.ts',
]

export default async function bundleCommand(outDir, { sourceMaps }) {
  rmSync(outDir, { recursive: true, force: true })
  mkdirSync(outDir, { recursive: true })
  const chunks = await split('src/bin.ts', {
    outside,
    inRoot: basename(outDir) !== 'dist',
    outDir,
    sourceMaps,
  })
  const { configSchema } = await evaluate('../site/src/settings/schema.ts', outside)
  const { redirectsSchema } = await evaluate('../site/src/redirects/schema.ts', outside)
  const files = {
    ...(await pack(chunks, common, { outDir, sourceMaps })),
    'package.json': '{ "type": "commonjs" }\n',
    'schema.json': `${JSON.stringify(configSchema(), null, 2)}\n`,
    'redirects.schema.json': `${JSON.stringify(redirectsSchema(), null, 2)}\n`,
    'THIRD-PARTY-LICENSES.txt': licenceNotices(
      [...chunks.values()].flatMap(({ sources }) => sources),
    ),
  }
  for (const [name, text] of Object.entries(files)) {
    writeFileSync(join(outDir, name), text, { mode: name === 'bin.js' ? 0o755 : 0o644 })
  }
}
