// Plays a framework's part around React's own Server Components runtime, on the built package.
import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { nest, renderHtml } from '@tocsmith/core'
import { build } from 'esbuild'
import { expect, test } from 'vitest'

const folder = join(import.meta.dirname, '..')
const outline = nest([
  { level: 2, text: 'A', id: 'a' },
  { level: 3, text: 'B', id: 'b', content: [{ tag: 'code', children: ['B'] }] },
])

/** On the server, a module that starts with 'use client' is only references to its exports. */
const clientBoundary = {
  name: 'use-client',
  setup({ onLoad }) {
    onLoad({ filter: /react-toc.dist.*\.js$/ }, ({ path }) => {
      const source = readFileSync(path, 'utf8')
      if (!source.startsWith("'use client'")) return undefined
      const references = source
        .match(/(?<=^export (?:function|const) )\w+/gm)
        .map((name) => `export const ${name} = createClientReference('toc', '${name}', [])`)
      const head = `import { createClientReference } from 'react-server-dom-parcel/server'`
      return { contents: [head, ...references].join('\n') }
    })
  },
}

async function run(contents, { input, ...options }) {
  const { outputFiles } = await build({
    stdin: { contents, loader: 'jsx', resolveDir: folder },
    // Without the root's paths, `@tocsmith/*` is dist/, where the directive must have survived.
    tsconfigRaw: {},
    jsx: 'automatic',
    platform: 'node',
    define: { 'process.env.NODE_ENV': '"production"', INPUT: JSON.stringify(input) },
    bundle: true,
    write: false,
    ...options,
  })
  return execFileSync(process.execPath, { input: outputFiles[0].text, encoding: 'utf8' })
}

test('renders from a Server Component, where hooks do not exist', async () => {
  const payload = await run(
    `import { TableOfContents } from '@tocsmith/react-toc'
    import { renderToPipeableStream } from 'react-server-dom-parcel/server'
    const Page = async () => <TableOfContents outline={INPUT} title="Contents" />
    renderToPipeableStream(<Page />).pipe(process.stdout)`,
    { input: outline, conditions: ['react-server'], plugins: [clientBoundary] },
  )
  const html = await run(
    `import * as toc from '@tocsmith/react-toc'
    import { Readable } from 'node:stream'
    import { prerenderToNodeStream } from 'react-dom/static'
    import { createFromNodeStream } from 'react-server-dom-parcel/client'
    globalThis.parcelRequire = Object.assign(() => toc, { meta: {} })
    Promise.resolve(createFromNodeStream(Readable.from([Buffer.from(INPUT)])))
      .then(prerenderToNodeStream)
      .then(({ prelude }) => prelude.pipe(process.stdout))`,
    { input: payload },
  )
  expect(html).toBe(renderHtml(outline, { title: 'Contents' }))
})
