import { execFileSync } from 'node:child_process'
import { build } from 'esbuild'
import { expect, test } from 'vitest'
import { root } from '../scripts/workspace.js'

/** Bundle a program on the built package, as a user's tool does for a browser, and run it. */
async function bundleAndRun(contents) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: root },
    bundle: true,
    platform: 'browser',
    format: 'esm',
    write: false,
    tsconfigRaw: {},
  })
  const input = outputFiles[0].text
  return { code: input, output: String(execFileSync('node', ['--input-type=module'], { input })) }
}

test('core from the main entry brings no parser and no other slug style', async () => {
  const { code, output } = await bundleAndRun(
    `import { github } from 'tocsmith'; console.log(github('Green tea'))`,
  )
  expect(output).toBe('green-tea\n')
  expect(code).not.toMatch(/parse5|speakingurl|dist\/formats/)
})

test('outline works in a bundle for a browser', async () => {
  const { output } = await bundleAndRun(
    `import { outline } from 'tocsmith'; console.log((await outline('# Tea', {lang: 'md'}))[0].id)`,
  )
  expect(output).toBe('tea\n')
})
