import { checkSite } from '@tocsmith/site'
import { expect, test } from 'vitest'
import { expectVerdicts } from './check.js'

const notebook = JSON.stringify({
  cells: [
    { cell_type: 'markdown', source: ['# First steps\n', '[x](gone.md)\n', '# First steps'] },
  ],
})

const repository = {
  'docs/a.md': '# Own\n\n',
  '.git/config': '',
  'README.md': '# Home',
  'src/main.js': '',
  'docs/tour.ipynb': notebook,
}

test('on GitHub a link is the path of a file in the repository', () =>
  expectVerdicts(repository, {
    ...{
      '/README.md#home': 'live',
      '/README.md#hom': 'dead-fragment',
      '/docs/gone.md': 'dead-link',
    },
    ...{ '../readme.md': 'dead-link', '../src': 'live', '../src/gone.js': 'dead-link' },
    ...{ '../#home': 'live', 'gone.md#x': 'missing-file', 'tour.ipynb#First-steps': 'live' },
    '../src/main.js#L3': 'a fragment of a file that is no page',
    '../../../issues': 'outside the site',
    '../tree/main': 'outside the site',
    $BRANCH_URL: 'a template expression',
    '/pricing': 'a route that code may make',
    '{{ site.url }}/a': 'a template expression',
  }))

test('beside a generator that has no profile, only links to files are judged', () =>
  expectVerdicts(
    {
      ...repository,
      'docs/a.md': '# A. B {#c}\n\n## Use {% since 2 %}\n\nSee <Box titleId="e" />\n\n',
      'eleventy.config.js': '',
    },
    {
      '../b/': 'a route that code may make',
      '/docs/b/': 'a route that code may make',
      'gone.md': 'dead-link',
      '#c': 'live',
      '#use': 'an ID that an unknown generator may make',
      '#e': 'an ID that an unknown generator may make',
      '/#home': 'a route that code may make',
      'docs/a.md': 'a route that code may make',
      '#d': 'dead-fragment',
    },
  ))

test('a repository whose remote is GitLab has its anchors', async () => {
  const files = {
    'r/.git/config': '[remote "origin"]\n\turl = git@gitlab.com:a/b.git',
    'r/a.md': '# A\n[x](#A)',
  }
  expect(await checkSite('r', { files })).toMatchObject({
    profiles: ['gitlab'],
    findings: [{ url: '#A' }],
  })
  expect(await checkSite('r', { files, site: 'github' })).toMatchObject({ findings: [] })
})

test('a notebook is a page', async () => {
  const { findings } = await checkSite('r', { files: { 'r/a.ipynb': notebook } })
  expect(findings).toMatchObject([{ path: 'r/a.ipynb', rule: 'dead-link', url: 'gone.md' }])
})

test('a dead definition that no link uses is only a warning', async () => {
  const files = { 'a.md': '[used]\n\n[used]: a.png\n[idle]: b.png\n' }
  expect((await checkSite('a.md', { files })).findings).toMatchObject([
    { rule: 'dead-link', severity: 'error', line: 3 },
    { rule: 'unused-definition', severity: 'warning', line: 4 },
  ])
})

test('a pattern or a comment excuses a link, which then counts as not checked', async () => {
  const text = '[a](api/a.md#x)\n<!-- tocsmith-ignore-next-line -->\n[b](b.md)\n[c](c.md)\n'
  const report = await checkSite('a.md', { files: { 'a.md': text }, ignoreLinks: ['api/*.md'] })
  expect(report).toMatchObject({ checked: 1, findings: [{ url: 'c.md' }] })
  expect(report.unchecked.map(({ line, cause }) => `${line} ${cause}`)).toEqual([
    '1 excused',
    '3 excused',
  ])
})

test.each([
  ['a.md', '<!-- toc -->\n- [Old](#b)\n<!-- tocstop -->\n\n## B\n\n## C\n', ['stale-toc']],
  ['a.md', '<!-- toc -->\n\n## B\n', []],
  [
    'a.html',
    '<!-- toc --><ul><li><a href="#b">B</a></li></ul><!-- tocstop --><h2 id=b>B</h2><h2 id=c>C</h2>',
    ['stale-toc'],
  ],
  ['a.html', '<!-- toc --><!-- tocstop --><h2>B</h2>', []],
])('a list in %s is stale only if it has entries: %j', async (path, text, rules) => {
  const { findings } = await checkSite(path, { files: { [path]: text } })
  expect(findings.map(({ rule }) => rule)).toEqual(rules)
})

test("a built page's list is not stale for leaving headings out, and its links are checked", async () => {
  const list = '<ul><li><a href="#b">B</a></li><li><a href="#gone">Gone</a></li></ul>'
  const page = `<!-- toc -->${list}<!-- tocstop --><h1 id=a>A</h1><h2 id=b>B</h2>`
  const { findings } = await checkSite('dist', { files: { 'dist/index.html': page } })
  expect(findings.map(({ rule }) => rule)).toEqual(['dead-fragment'])
})
