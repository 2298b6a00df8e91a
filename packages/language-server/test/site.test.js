// The requests that reach across a site.
import { writeFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { editor } from './editor.js'

const repository = {
  '.git/HEAD': '',
  'tocsmith.config.json': '{"exclude": ["old.md"]}',
  'guide.md': '# Guide\n\nIntro.\n\n## Größe\n\nSee [a](#größe).\n\n<a id="spot"></a>\n\n## Next\n',
  'sub dir/b.md':
    '🍵 [a](../guide.md#gr%C3%B6%C3%9Fe) [b](#größe) [c](/guide.md) [d](../guide#spot)\n\n# Größe\n',
  'c.html': '<a href="guide.md#user-content-größe">x</a> <a href="guide.md#guide">y</a>',
  'old.md': '[a](guide.md#größe)\n',
  'notes.rst': 'Great sizes\n===========\n',
  'code.py': 'def great(): pass\n',
  'pot.png': '',
}

const vitepress = {
  'docs/.vitepress/config.js': 'export default {}',
  'docs/index.md': '# Home\n\n[a](/guide/setup#_1-install) ![b](/logo.svg)\n',
  'docs/guide/setup.md': '# Setup\n\n## 1 Install\n\n[a](../index.md) [b](./faq)\n',
  'docs/guide/faq.md': '# FAQ\n\n[a](setup.html#_1-install)\n',
  'docs/public/logo.svg': '',
}

async function site(files) {
  const session = await editor(files)
  const { askAt, textIn, uriOf, connection } = session
  const nameOf = (uri) => decodeURIComponent(uri.slice(uriOf('.').length + 1))
  const shown = ({ uri, range }) => `${nameOf(uri)}: ${textIn(uri, range)}`
  return {
    ...session,
    nameOf,
    references: async (name, mark, includeDeclaration = false) =>
      (await askAt('references', name, mark, { context: { includeDeclaration } }))?.map(shown),
    symbols: async (query) =>
      (await connection.sendRequest('workspace/symbol', { query })).map((s) => shown(s.location)),
    async completed(name, text) {
      await session.open(name, text)
      const answer = await askAt('completion', name, `${text}|`)
      await session.close(name)
      return (answer.items ?? answer).map(({ textEdit }) => textEdit.newText).sort()
    },
    rename: (...pairs) =>
      connection.sendRequest('workspace/willRenameFiles', {
        files: pairs.map(([from, to]) => ({ oldUri: uriOf(from), newUri: uriOf(to) })),
      }),
  }
}

test('finds who links to a heading, an anchor and a page', async () => {
  const { open, references } = await site(repository)
  await open('guide.md')
  const toSize = [
    'guide.md: #größe',
    'c.html: guide.md#user-content-größe',
    'sub dir/b.md: ../guide.md#gr%C3%B6%C3%9Fe',
  ]
  expect(await references('guide.md', '## Gr|öße')).toEqual(toSize)
  expect(await references('guide.md', '[|a](#', true)).toEqual(['guide.md: Größe', ...toSize])
  expect(await references('guide.md', 'id="s|pot')).toEqual(['sub dir/b.md: ../guide#spot'])
  expect(await references('guide.md', '## Next')).toEqual([])
  expect(await references('guide.md', '# Guide')).toEqual([
    'c.html: guide.md#guide',
    'sub dir/b.md: /guide.md',
  ])
  expect(await references('guide.md', 'Intro')).toHaveLength(5)
})

test('finds links by address, as buffers and the disk have them now', async () => {
  const { disk, open, type, references } = await site(vitepress)
  const found = () => references('docs/guide/setup.md', '## 1')
  const fromHome = 'docs/index.md: /guide/setup#_1-install'
  await open('docs/guide/setup.md')
  expect(await found()).toEqual([fromHome, 'docs/guide/faq.md: setup.html#_1-install'])
  await open('docs/guide/faq.md')
  await type('docs/guide/faq.md', '_1-install', 'setup')
  writeFileSync(disk.at('docs/new.md'), '[a](guide/setup.md#_1-install)')
  await expect.poll(found).toEqual([fromHome, 'docs/new.md: guide/setup.md#_1-install'])
})

test('finds headings in every markup of the folders, best first', async () => {
  const { open, symbols } = await site(repository)
  await open('new.md', '# Tea\n\n## A great pot\n')
  expect(await symbols('great')).toEqual(['notes.rst: Great sizes', 'new.md: A great pot'])
  expect(await symbols('GRß')).toEqual(['guide.md: Größe', 'sub dir/b.md: Größe'])
  expect(await symbols('')).toHaveLength(7)
})

test('makes links of the destinations that lead somewhere', async () => {
  const { open, ask, connection, textIn, uriOf } = await site(repository)
  const text = `[a](guide.md#größe) [b](guide.md#spot) [c](guide.md#dead) [d](gone.md) ![e](pot.png)
[f](code.py#L1) [g](https://example.com/#a) [h](javascript:x)`
  await open('a.md', text)
  const links = []
  for (const link of await ask('documentLink', 'a.md')) {
    const { target } = await connection.sendRequest('documentLink/resolve', link)
    links.push([textIn('a.md', link.range), target.replace(`${uriOf('.')}/`, '')])
  }
  expect(links).toEqual([
    ['guide.md#größe', 'guide.md#L5,4'],
    ['guide.md#spot', 'guide.md#L9,8'],
    ['guide.md#dead', 'guide.md'],
    ['pot.png', 'pot.png'],
    ['code.py#L1', 'code.py'],
    ['https://example.com/#a', 'https://example.com/#a'],
  ])
})

test('previews the target as source, and says why a link is not checked', async () => {
  const { open, askAt, uriOf } = await site({
    ...repository,
    'long_page.md': `# Long\n\n\`\`\`\n![x](https://example.com/x.png)\n\`\`\`\n${'more\n'.repeat(50)}`,
  })
  await open(
    'a.md',
    '[a](guide.md#next) [b](long_page.md) ![c](pot.png) [d]({{url}}) [e](#dead) [f](https://example.com)',
  )
  const hover = async (mark) => (await askAt('hover', 'a.md', mark))?.contents.value
  expect(await hover('[|a]')).toBe('guide.md#next\n\n```markdown\n## Next\n```')
  expect(await hover('long_')).toMatch(/^long\\_page.md\n\n````markdown\n# Long\n[^]*more …\n````$/)
  expect(await hover('pot.png')).toBe(`pot.png\n\n![](<${uriOf('pot.png')}>)`)
  expect(await hover('url')).toBe('Not checked: a template expression')
  for (const mark of ['dead', 'https']) expect(await hover(mark)).toBeUndefined()
})

test('completes the paths of a repository, and after ## the headings of all pages', async () => {
  const { completed } = await site(repository)
  expect(await completed('sub dir/a.md', '[a](../')).toEqual(
    expect.arrayContaining(['guide.md', 'pot.png', 'sub%20dir/']),
  )
  expect(await completed('a.md', '[a](/sub%20dir/b')).toEqual(['b.md'])
  expect(await completed('a.md', '![a](')).not.toContain('guide.md')
  expect(await completed('a.md', '[a](https://')).toEqual([])
  expect(await completed('sub dir/a.md', '[a](##grö')).toEqual(['../guide.md#größe', 'b.md#größe'])
})

test('completes only the paths that work under the generator', async () => {
  const { completed } = await site({
    'hugo.toml': 'baseURL = "https://example.org/"',
    'content/guide/Set Up.md': '---\ntitle: Set up\n---\n## Kettle\n',
    'content/guide/faq.md': '---\nslug: questions\n---\n',
    'static/logo.svg': '',
  })
  expect(await completed('content/a.md', '[a](/')).toEqual(['a/', 'guide/', 'logo.svg'])
  expect(await completed('content/a.md', '![a](/')).toEqual(['logo.svg'])
  expect(await completed('content/a.md', '[a](/guide/')).toEqual(['questions/', 'set-up/'])
  expect(await completed('content/a.md', '[a](/guide/set-up/#')).toEqual(['#kettle'])
  expect(await completed('content/a.md', '[a](##kett')).toEqual(['/guide/set-up/#kettle'])
})

test('makes links follow renamed files and folders, each in its own style', async () => {
  const { open, type, rename, outcome, heard } = await site({
    ...vitepress,
    'docs/.vitepress/config.js': "export default {themeConfig: {nav: [{link: '/guide/setup'}]}}",
  })
  await open('docs/index.md')
  await type('docs/index.md', '# Home', '# Unsaved')
  const both = [
    ['docs/guide/setup.md', 'docs/start.md'],
    ['docs/guide/faq.md', 'docs/help/faq.md'],
  ]
  expect(outcome(await rename(...both))).toEqual({
    'docs/index.md': '# Unsaved\n\n[a](/start#_1-install) ![b](/logo.svg)\n',
    'docs/guide/setup.md': '# Setup\n\n## 1 Install\n\n[a](index.md) [b](./help/faq)\n',
    'docs/guide/faq.md': '# FAQ\n\n[a](../start.html#_1-install)\n',
  })
  expect(heard.shown).toContain(
    'tocsmith: docs/.vitepress/config.js:1: still names docs/guide/setup.md; change it by hand',
  )
  expect(outcome(await rename(['docs/guide', 'docs/manual']))).toEqual({
    'docs/index.md': '# Unsaved\n\n[a](/manual/setup#_1-install) ![b](/logo.svg)\n',
  })
  expect(outcome(await rename(['docs/public/logo.svg', 'docs/public/mark.svg']))).toEqual({
    'docs/index.md': '# Unsaved\n\n[a](/guide/setup#_1-install) ![b](/mark.svg)\n',
  })
})

test('searches the other folders when one is gone', async () => {
  const { notify, symbols, uriOf } = await site({ 'a.md': '# Tea\n' })
  const gone = [{ uri: uriOf('gone'), name: 'gone' }]
  await notify('workspace/didChangeWorkspaceFolders', { event: { added: gone, removed: [] } })
  expect(await symbols('tea')).toEqual(['a.md: Tea'])
  await notify('workspace/didChangeWorkspaceFolders', { event: { added: [], removed: gone } })
})
