import { rmSync, writeFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { project } from './project.js'

const marker = (options) => `<!-- toc ${options} -->\n`
const listIn = (text) => /-->\n\n([^]*?)\n\n<!-- tocstop/.exec(text)[1].split('\n')

/** The list that `write` puts in the file `name`. `check` must find it current and live. */
async function listOf(files, name = 'README.md') {
  const { run, read } = project({ '.git/HEAD': '', ...files })
  expect(await run(['write', name])).toMatchObject({ code: 0 })
  expect(await run('check .')).toMatchObject({ code: 0 })
  return listIn(read(name))
}

test('nests pages by folder, in natural order, under their titles', async () => {
  expect(
    await listOf({
      'README.md': marker('files="**/*.md"'),
      '.gitignore': 'draft.md\n',
      'tocsmith.config.json': '{"exclude": ["old/"], "maxDepth": 3}',
      'draft.md': '# Draft\n',
      'old/a.md': '# Old\n',
      'step 10 (c#).md': '---\ntitle: "<b>[Ten]</b> {{ x }}"\n---\n\n# Other\n',
      'step 9.md': '# Call `run()`\n\n## Unlisted\n',
      'guide/README.md': '# Guide\n',
      'guide/bare.md': 'No title.\n',
      '1. api/a.md': '+++\ntitle = "A"\n+++\n',
    }),
  ).toEqual([
    '- 1\\. api',
    '  - [A](1.%20api/a.md)',
    '- [Guide](guide/README.md)',
    '  - [bare](guide/bare.md)',
    '- [Call `run()`](step%209.md)',
    '- [\\<b>\\[Ten\\]\\</b> \\{\\{ x }}](step%2010%20%28c%23%29.md)',
  ])
})

test("sorts by front matter, and lists headings by the IDs of each page's site", async () => {
  expect(
    await listOf({
      'README.md': marker('files=docs order=weight max-depth=2 skip=secret'),
      'mkdocs.yml': 'site_name: x\n',
      'docs/index.md': '# Home\n',
      'docs/a.md': '# A\n',
      'docs/b.md': '---\nweight: 10\n---\n\n# B\n\n## Café & tea\n\n### Deep\n\n## Secret\n',
      'docs/c/index.md': '---\nweight: 9\n---\n\n# C\n\n## Own\n',
      'docs/c/d.md': '# D\n',
      'docs/e.md': '# Secret\n',
    }),
  ).toEqual([
    '- [Home](docs/index.md)',
    '- [C](docs/c/index.md)',
    '  - [Own](docs/c/index.md#own)',
    '  - [D](docs/c/d.md)',
    '- [B](docs/b.md)',
    '  - [Café & tea](docs/b.md#cafe-tea)',
    '- [A](docs/a.md)',
  ])
})

test('links by address where the generator leaves file names as they are', async () => {
  const files = {
    'hugo.toml': 'baseURL = "https://example.org/"\n',
    'content/map.md': marker('files="**"'),
    'content/guide/_index.md': '---\ntitle: Guide\n---\n',
    'content/guide/a.md': '---\ntitle: A\nslug: first\n---\n',
  }
  expect(await listOf(files, 'content/map.md')).toEqual([
    '- [Guide](../guide/)',
    '  - [A](../guide/first/)',
  ])
})

test("writes mdBook's summary", async () => {
  const files = {
    'book.toml': '[book]\n',
    'src/SUMMARY.md': `# Summary\n\n[Preface](preface.md)\n\n${marker('files="**/*.md"')}`,
    'src/preface.md': '# Preface\n',
    'src/part/a b (c).md': '# A\n',
    'src/z.md': '# Z\n',
  }
  expect(await listOf(files, 'src/SUMMARY.md')).toEqual([
    '- [part]()',
    '  - [A](<part/a%20b%20(c).md>)',
    '- [Z](z.md)',
  ])
})

test('is kept current by check --fix, in its style and with the words beside its links', async () => {
  const { run, read, at } = project({
    'README.md': `${marker('files=docs')}\n* [A](docs/a.md): start here\n* [B](docs/b.md)\n\n<!-- tocstop -->\n`,
    'docs/a.md': '# A\n',
    'docs/b.md': '# B\n',
  })
  expect((await run('write --check .')).code).toBe(0)
  rmSync(at('docs/b.md'))
  writeFileSync(at('docs/c.md'), '# C\n')
  expect((await run('write --check .')).code).toBe(1)
  expect((await run('check .')).stdout).toContain('stale-toc')
  expect((await run('check --fix .')).code).toBe(0)
  expect(listIn(read('README.md'))).toEqual(['* [A](docs/a.md): start here', '* [C](docs/c.md)'])
})

test.each([
  [marker('files="doc/*.md"'), 'matches no other page'],
  [marker('files="../**"'), 'leads out of the repository'],
  [`${marker('files=docs')}\n- [Gone](docs/gone.md): words\n\n<!-- tocstop -->\n`, 'no place for'],
  [`${marker('files=docs')}\n- [Site](https://example.org)\n\n<!-- tocstop -->\n`, 'no place for'],
])('refuses %j, and leaves the file', async (text, reason) => {
  const { run, read } = project({ '.git/HEAD': '', 'README.md': text, 'docs/a.md': '# A\n' })
  const { code, stderr } = await run('write README.md')
  expect([code, read('README.md')]).toEqual([1, text])
  expect(stderr).toMatch(RegExp(`README.md:1: .*${reason}`))
})
