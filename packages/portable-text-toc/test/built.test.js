import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'
import { expect, test } from 'vitest'

const folder = join(import.meta.dirname, '..')

test('portableTextToc bundles to at most 6.5 kB, with no parser and no other slug style', async () => {
  const { outputFiles, metafile } = await build({
    stdin: {
      contents: `export { portableTextToc } from '@tocsmith/portable-text-toc'`,
      resolveDir: folder,
    },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    metafile: true,
    // Measure dist/, as a user gets it, and not the source that tsconfig.json's paths lead to.
    tsconfigRaw: {},
  })
  const files = Object.keys(Object.values(metafile.outputs)[0].inputs).join('\n')
  const libraries = new Set(files.match(/(?<=node_modules\/)[^./][^/]*/g))
  expect([...libraries]).toEqual(['github-slugger'])
  expect(files.match(/slug\/.*/g)).toEqual(['slug/github.js'])
  expect(gzipSync(outputFiles[0].contents, { level: 9 }).length).toBeLessThanOrEqual(6500)
})

test('the heading components render in a Server Component', () => {
  const program = join(import.meta.dirname, 'server-component.js')
  const payload = execFileSync(process.execPath, ['--conditions=react-server', program], {
    encoding: 'utf8',
    env: { ...process.env, NODE_ENV: 'production' },
  })
  expect(payload).toMatch(/"h2","[^"]*",\{"id":"setup-1","children":\["Setup"\]\}/)
})
