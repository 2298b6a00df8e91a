import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { bin, markers, project } from './project.js'

const site = {
  'mkdocs.yml': 'site_name: Tea\n',
  'docs/index.md': '# Home\n\n[a](guide.md#q-a) [b](guide.md#gone) [c](Guide.md)\n',
  'docs/guide.md': `# Guide\n\n${markers}\n## Q & A\n\n## Other\n`,
  'built/index.html': '<a href="/about.html#us">a</a> <a href="/about.html#gone">b</a>',
  'built/about.html': '<h1 id="us">Us</h1>',
}

describe('where the system opens a path in any letter case', () => {
  const preload = join(import.meta.dirname, 'fixtures/any-case.cjs')
  const anyCase = { command: [process.execPath, '--require', preload, bin] }

  test.for([
    ['check DOCS/Index.MD', 'check docs/index.md'],
    ['check Docs', 'check docs'],
    ['check DOCS/i*.md', 'check docs/i*.md'],
    ['check Built', 'check built'],
    ['check built/index.html --site-root BUILT', 'check built/index.html --site-root built'],
    ['outline DOCS/guide.md docs/GUIDE.md', 'outline docs/guide.md'],
    ['write --check DOCS/guide.md', 'write --check docs/guide.md'],
    [
      'edit DOCS/guide.md rename #q-a --to FAQ --links Docs',
      'edit docs/guide.md rename #q-a --to FAQ --links docs',
    ],
    [
      'edit docs/guide.md move Other --under DOCS/index.md#home',
      'edit docs/guide.md move Other --under docs/index.md#home',
    ],
    ['mv DOCS/guide.md Docs/faq.md', 'mv docs/guide.md docs/faq.md'],
  ])('%s is %s', async ([typed, listed]) => {
    const { run } = project(site)
    const expected = await run(listed)
    expect(expected.stdout).toMatch(/#gone|q-a|Other/)
    expect(await run(typed, anyCase)).toEqual(expected)
  })

  test('a link in other letter case is still dead', async () => {
    const { stdout } = await project(site).run('check DOCS/index.md', anyCase)
    expect(stdout).toContain('Guide.md')
  })
})

test('a path in other letter case stays missing where the system tells them apart', async ({
  skip,
}) => {
  const { run, at } = project(site)
  skip(existsSync(at('DOCS')))
  const { code, stderr } = await run('check DOCS/index.md')
  expect([code, stderr]).toEqual([1, expect.stringContaining('DOCS/index.md')])
})
