import { readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { root } from '../../scripts/workspace.js'
import { filesIn } from '../docs/blocks.js'
import { headingIds, listsIn } from '../pipelines/pages.js'
import { sample, sidebar } from '../pipelines/sample.js'
import { build } from './build.js'

test("the guide's sidebar links to Docusaurus' own anchors", { timeout: 360_000 }, () => {
  const files = {
    ...filesIn('guides/sidebar-docusaurus.md'),
    'package.json': '{}',
    'docs/index.md': `${sample}\n## Named {#own}\n\n## Contents\n`,
  }
  const install = `mkdir website/node_modules && ln -s '${root}' website/node_modules/tocsmith`
  const folder = build({
    files: Object.fromEntries(
      Object.entries(files).map(([name, text]) => [`website/${name}`, text]),
    ),
    command: `${install} && docusaurus build website --no-minify --out-dir ../built`,
  })
  onTestFinished(() => rmSync(folder, { recursive: true }))

  const html = readFileSync(join(folder, 'built/index.html'), 'utf8')
  const expected = [...sidebar('main'), 'Named#own', 'Contents#contents']
  expect(listsIn(html)).toEqual([expected])
  expect(headingIds(html).filter(Boolean)).toEqual(expected.map((each) => each.split('#')[1]))
})
