import { readdirSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { ESLint } from 'eslint'
import { expect, test } from 'vitest'
import { layers } from '../scripts/lint-layers.js'
import { packages, root } from '../scripts/workspace.js'

const eslint = new ESLint({ cwd: root })

async function faultsOf(file, code) {
  const [{ messages }] = await eslint.lintText(code, { filePath: join(root, 'packages', file) })
  return messages
    .filter(({ ruleId }) => ruleId?.startsWith('layers/'))
    .map(({ message }) => message)
}

test.each([
  ['markdown/src/a.ts', "import '@tocsmith/formats'", 'markdown cannot import formats'],
  ['markdown/src/a.ts', "import type { A } from '@tocsmith/site'", 'markdown cannot import site'],
  ['markdown/src/a.ts', "type A = import('@tocsmith/site').A", 'markdown cannot import site'],
  ['markdown/src/a.ts', "await import('@tocsmith/html')", 'markdown cannot import html'],
  ['core/src/a.ts', "export * from '../../text/src/span.js'", 'by its name'],
  ['core/src/a.ts', "import 'node:fs'", 'core runs in browsers'],
  ['site/src/a.ts', "import 'node:fs'", 'Only site/node'],
  ['markdown/src/scan/a.ts', "import type { A } from '../read/document.js'", 'in a circle'],
  ['formats/src/a.ts', "import './edit/plan.js'", 'in a circle'],
])('the linter refuses in %s: %s', async (file, code, fault) => {
  expect(await faultsOf(file, code)).toEqual([expect.stringContaining(fault)])
})

test('the linter allows imports that point down', async () => {
  const code = "import '@tocsmith/text'\nimport '../scan/scanner.js'"
  expect(await faultsOf('markdown/src/read/a.ts', code)).toEqual([])
})

test('every package has a layer', () => {
  expect(layers.flat().sort()).toEqual(packages.map(({ name }) => name))
})

test('no package holds more than a fifth of the source', () => {
  const sizeOf = ({ dir }) =>
    readdirSync(join(dir, 'src'), { recursive: true })
      .map((name) => statSync(join(dir, 'src', name)))
      .reduce((sum, stats) => sum + (stats.isFile() ? stats.size : 0), 0)
  const total = packages.reduce((sum, each) => sum + sizeOf(each), 0)
  expect(packages.filter((each) => sizeOf(each) > total / 5).map(({ name }) => name)).toEqual([])
})
