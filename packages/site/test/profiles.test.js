// What real sites configure beyond the sites in test/generators, which the generators confirm.
import { describe, expect, test } from 'vitest'
import { checkSite } from '../src/index.ts'

const page = (body = '', frontMatter = 'title: Page') => `---\n${frontMatter}\n---\n\n${body}`

/** Write a link to each URL in the page `from`, and expect its verdict. */
async function expectLinks(site, from, { live = [], dead = [], unchecked = [] }) {
  const urls = [...live, ...dead, ...unchecked]
  const links = urls.map((url) => (url.startsWith('!') ? `![a](${url.slice(1)})` : `[a](${url})`))
  const texts = {
    '.git/HEAD': '',
    ...site,
    [from]: `${site[from] ?? page()}\n${links.join('\n')}\n`,
  }
  const files = Object.fromEntries(
    Object.entries(texts).map(([name, text]) => [`/site/${name}`, text]),
  )
  const report = await checkSite(`/site/${from}`, { files })
  // A page that is checked keeps its anchors in another form than one that is only linked to.
  const whole = await checkSite('/site', { files })
  const ofPage = (rows) => rows.filter(({ path }) => path === `/site/${from}`)
  expect(ofPage(whole.findings)).toEqual(report.findings)
  const urlsOf = (rows) => rows.flatMap(({ url }) => url ?? [])
  const plain = (list) => list.map((url) => url.replace(/^!/, ''))
  expect({ dead: urlsOf(report.findings), unchecked: urlsOf(report.unchecked) }).toEqual({
    dead: plain(dead),
    unchecked: plain(unchecked),
  })
  return report
}

test.each(['vitepress', 'docusaurus', 'starlight', 'mkdocs', 'hugo', 'jekyll'])(
  'finds just the dead links of the site that %s builds in test/generators',
  async (name) => {
    const site = await import(`../../../test/generators/sites/${name}.js`)
    const files = Object.fromEntries(
      Object.entries(site.files).map(([path, text]) => [`/site/${path}`, text]),
    )
    const { findings, unchecked } = await checkSite('/site', { files })
    const labelsOf = (rows) =>
      rows.flatMap(
        ({ path, line, url }) =>
          (url && files[path].split('\n')[line - 1].match(/(?:live|dead|made) [\w ]+/g)) ?? [],
      )
    const labels = Object.values(files)
      .join('\n')
      .match(/(?:dead|made) [\w ]+/g)
    expect(labelsOf(findings).sort()).toEqual(
      labels.filter((each) => each.startsWith('dead')).sort(),
    )
    expect(labelsOf(unchecked).sort()).toEqual(
      labels.filter((each) => each.startsWith('made')).sort(),
    )
  },
)

describe('vitepress', () => {
  test('takes no selector for a link', () =>
    expectLinks({ '.vitepress/config.js': '', 'a.md': '<Teleport to="#modal" />\n' }, 'a.md', {
      dead: ['#b'],
    }))

  const site = (config) => ({
    'docs/.vitepress/config.mts': `export default ${config}`,
    'docs/a.md': '## A\n',
  })

  test('leaves the README beside its folder to GitHub', async () => {
    const { profiles } = await expectLinks(site('{}'), 'README.md', {
      live: ['/docs/a.md#a'],
      dead: ['/a.md'],
    })
    expect(profiles).toEqual(['github'])
  })

  test('does not judge what a function decides', async () => {
    const config = '{ rewrites: (id) => id, markdown: { anchor: { slugify } } }'
    await expectLinks(site(config), 'docs/b.md', { live: ['/a#a'], unchecked: ['/c', '/a#other'] })
  })

  test('does not judge an address under a configuration that a package makes', async () => {
    await expectLinks(site('makeConfig()'), 'docs/b.md', { dead: ['/a#b'], unchecked: ['/c'] })
  })

  test('knows that only version 2 makes a slug of a fragment', async () => {
    const version = (range) => ({
      ...site('{}'),
      'package.json': `{ "devDependencies": { "vitepress": "${range}" } }`,
    })
    await expectLinks(version('^2.0.0'), 'docs/b.md', { dead: ['/a#B'], unchecked: ['/a#A'] })
    await expectLinks(version('^1.6.4'), 'docs/b.md', { dead: ['/a#A'] })
  })

  test('lets a build hook write a feed, but no page', async () => {
    const links = { dead: ['/c', '!/c.png'], unchecked: ['/blog.rss', '!@assets/a.png'] }
    await expectLinks(site('{ buildEnd }'), 'docs/b.md', links)
  })
})

describe('docusaurus', () => {
  const site = (config) => ({
    'docusaurus.config.ts': `export default ${config}`,
    'docs/a.md': '## A\n## B\n',
  })

  test("keeps a translation's links in its language, and falls back to the original", async () => {
    const french = 'i18n/fr/docusaurus-plugin-content-docs/current'
    await expectLinks(
      { ...site('{}'), [`${french}/a.md`]: '## Un\n', 'docs/c.md': '## C\n' },
      `${french}/b.md`,
      {
        live: ['./a.md#un', '/docs/a#un', './c.md#c', '/docs/c#c'],
        dead: ['./a.md#b', '/docs/a#b', '/docs/d'],
      },
    )
  })

  test('follows lastVersion and the paths of versions', async () => {
    const docs = `{ lastVersion: 'current', versions: { '1.0': { path: 'v1' } } }`
    const versions = { 'versions.json': '["1.0"]', 'versioned_docs/version-1.0/a.md': '## Old\n' }
    await expectLinks(
      { ...site(`{ presets: [['classic', { docs: ${docs} }]] }`), ...versions },
      'docs/b.md',
      {
        live: ['/docs/a#a', '/docs/v1/a#old'],
        dead: ['/docs/next/a', '/docs/1.0/a'],
      },
    )
  })

  test('starts a relative address one folder down with trailingSlash', async () => {
    await expectLinks(site('{ trailingSlash: true }'), 'docs/b.md', {
      live: ['../a', 'a.md'],
      dead: ['a'],
    })
  })

  test('knows the generated indexes of sidebars', async () => {
    const sidebars = `export default [{ link: { type: 'generated-index', slug: '/all' } }]`
    await expectLinks({ ...site('{}'), 'sidebars.js': sidebars }, 'docs/b.md', {
      dead: ['/docs/none', '/blog'],
      unchecked: ['/docs/all', '/docs/category/tea'],
    })
  })

  test.each([
    [`['docusaurus-plugin-openapi-docs']`, 'unchecked'],
    [`[['client-redirects', { createRedirects(path) {} }]]`, 'unchecked'],
    [`['./routes.js']`, 'unchecked'],
    [`['./styles.js', '@docusaurus/plugin-pwa']`, 'dead'],
  ])('with the plugins %s, takes an unknown address as %s', async (plugins, verdict) => {
    const own = { 'routes.js': 'actions.addRoute({})', 'styles.js': 'configurePostCss()' }
    await expectLinks({ ...site(`{ plugins: ${plugins} }`), ...own }, 'docs/b.md', {
      [verdict]: ['/docs/c'],
    })
  })
})

describe('starlight', () => {
  const site = (options, astro = '') => ({
    'astro.config.mjs': `import starlight from '@astrojs/starlight'\nimport blog from 'starlight-blog'
      export default { ${astro} integrations: [starlight(${options})] }`,
    'src/content/docs/en/a.md': page('## A\n'),
  })
  const from = 'src/content/docs/en/b.md'

  test('falls back to a default locale that has a folder', async () => {
    await expectLinks(site(`{ defaultLocale: 'en', locales: { en: {}, de: {} } }`), from, {
      live: ['/de/a/#a'],
      dead: ['/a/', '/fr/a/', '!./none.png'],
      unchecked: ['!~/assets/a.png'],
    })
  })

  test('finds a picture behind the usual alias', async () => {
    await expectLinks({ ...site('{}'), 'src/assets/a.png': '' }, from, {
      live: ['!~/assets/a.png', '!@assets/a.png'],
    })
  })

  test('does not judge an address that a plugin or a computed base may explain', async () => {
    await expectLinks(site('{ plugins: [blog()] }'), from, {
      dead: ['/en/a/#b'],
      unchecked: ['/blog/'],
    })
    await expectLinks(site('{}', 'base: baseOf(env),'), from, {
      live: ['/x/en/a/#a'],
      unchecked: ['/x/c/'],
    })
  })

  test.each([
    ['<ul><li>Tea</li></ul>', 'dead'],
    ["import Plain from './plain.astro'\n<Plain /><Icon />", 'dead'],
    ["import List from './list.astro'\n<List />", 'dead'],
    ['<h2 id={name}>Tea</h2>', 'unchecked'],
    ['<div set:html={text} />', 'unchecked'],
    ["import Table from 'a-package'\n<Table />", 'unchecked'],
    ["import Part from './part.mdx'\n<Part />", 'unchecked'],
    ["export { default } from 'a-package'", 'unchecked'],
  ])('takes a fragment that a page with the component %j lacks as %s', async (code, verdict) => {
    const parts = {
      'src/content/docs/c.mdx': page("import List from '~/parts/list.astro'\n\n<List />\n"),
      'src/parts/list.astro': code,
      'src/parts/plain.astro': '<p>Plain</p>',
      'src/parts/part.mdx': '## Tea\n\n<br />',
    }
    await expectLinks({ ...site('{}'), ...parts }, from, { [verdict]: ['/c/#tea'] })
  })

  test('leaves an Astro site without Starlight alone', async () => {
    const { profiles } = await expectLinks({ 'astro.config.mjs': 'export default {}' }, from, {})
    expect(profiles).toEqual(['github'])
  })
})

describe('mkdocs', () => {
  const site = (config) => ({ 'mkdocs.yml': config, 'docs/a.md': '## Été à b\n' })

  test('keeps pages beside each other without directory URLs', async () => {
    await expectLinks(site('use_directory_urls: false'), 'docs/b.md', {
      live: ['a.html#ete-a-b'],
      dead: ['b/a'],
    })
  })

  test.each([
    ['separator: _', 'live', 'ete_a_b'],
    ['slugify: !!python/name:markdown.extensions.toc.slugify_unicode', 'live', 'été-à-b'],
    ['slugify: !!python/name:pymdownx.slugs.uslugify_cased', 'live', 'Été-à-b'],
    ['slugify: !!python/name:pymdownx.slugs.uslugify', 'dead', 'ete-a-b'],
    ['slugify: !!python/name:own.slugify', 'unchecked', 'any'],
  ])('follows the toc option %s', async (option, verdict, id) => {
    const config = `markdown_extensions:\n  - toc:\n      ${option}\n`
    await expectLinks(site(config), 'docs/b.md', { [verdict]: [`a.md#${id}`] })
  })

  test('follows redirects, exclusions and links from the root', async () => {
    const config = `plugins: [{ redirects: { redirect_maps: { old.md: a.md } } }]
exclude_docs: drafts/\nvalidation: { absolute_links: relative_to_docs }`
    await expectLinks({ ...site(config), 'docs/drafts/c.md': '' }, 'docs/b.md', {
      live: ['../old/#ete-a-b', '/a.md'],
      dead: ['../drafts/c/', '/c.md'],
    })
  })

  test.each([
    ['plugins: [gen-files]', 'unchecked'],
    ['hooks: [pages.py]', 'unchecked'],
    ['hooks: [words.py]', 'dead'],
  ])('with %s, takes an unknown file as %s', async (config, verdict) => {
    const hooks = { 'pages.py': 'def on_files(): pass', 'words.py': 'def on_page_markdown(): pass' }
    await expectLinks({ ...site(config), ...hooks }, 'docs/b.md', { [verdict]: ['api.md'] })
  })

  test("looks up a theme's files, and a page with a slash after its name", async () => {
    await expectLinks({ ...site('theme: { custom_dir: own }'), 'own/logo.png': '' }, 'docs/b.md', {
      live: ['a.md/#ete-a-b', '!logo.png'],
      dead: ['c.md/'],
      unchecked: ['img/favicon.ico'],
    })
  })

  test('does not judge an anchor that a hook may make of a comment', async () => {
    const marked = { 'docs/c.md': '<!-- md:option size -->\n', 'hook.py': '' }
    await expectLinks({ ...site('hooks: [hook.py]'), ...marked }, 'docs/b.md', {
      dead: ['c.md#shape', 'a.md#size'],
      unchecked: ['c.md#size', 'c.md#+size'],
    })
    await expectLinks({ ...site(''), ...marked }, 'docs/b.md', { dead: ['c.md#size'] })
  })

  test('lets mkdocstrings explain only a dotted name', async () => {
    const pages = { 'docs/c.md': '::: tea.pot\n', 'docs/d.md': '::: tea.pot\n\n::: mkdocs-click\n' }
    await expectLinks({ ...site(''), ...pages }, 'docs/b.md', {
      dead: ['c.md#fill'],
      unchecked: ['c.md#tea.pot.fill', 'd.md#fill'],
    })
  })

  test('stops at a circle of INHERIT, and names a file that is broken', async () => {
    await expectLinks(site('INHERIT: mkdocs.yml'), 'docs/b.md', { live: ['a.md'] })
    await expect(expectLinks(site('a: "'), 'docs/b.md', {})).rejects.toThrow(
      /mkdocs\.yml:1: not valid YAML/,
    )
  })
})

describe('mdbook', () => {
  const site = {
    'book.toml': `[book]\nsrc = "text"\n[output.html.redirect]\n"/old/a.html" = "../a.html"\n"/a.html#was" = "b.html"`,
    'text/SUMMARY.md': '[Start](a.md)\n\n- [Guide](guide/README.md)\n  - [B](./guide/b.md)\n',
    'text/a.md': '## A\n\n{{#include ../parts/part.md:2:9}}\n',
    'text/guide/README.md': '## Guide\n',
    'text/guide/tea.png': '',
    'text/unlisted.md': '## Unlisted\n',
    'parts/part.md': '\n## Part\n',
  }

  test('with a preprocessor that is not known, doubts names and IDs that the text spells out', async () => {
    const extended = {
      ...site,
      'book.toml': '[book]\nsrc = "text"\n[preprocessor.spec]\n',
      'text/guide/README.md': 'r[items.const]\n',
    }
    await expectLinks(extended, 'text/guide/b.md', {
      dead: ['gone.md', 'index.md#r-items.gone'],
      unchecked: ['items.const', 'index.md#r-items.const'],
    })
  })

  test('renders what the summary lists, with a README as the index', async () => {
    await expectLinks(site, 'text/guide/b.md', {
      live: [
        '../a.md#a',
        '../a.html#part',
        '../index.html#a',
        'index.md#guide',
        '!tea.png',
        '../old/a.html#a',
        '../a.md#was',
      ],
      dead: ['../a.md#b', 'README.md', '../unlisted.md', '/none.html', '!none.png'],
      unchecked: ['../print.html', '../../std/index.html', '/std/'],
    })
  })

  test("reads the summary's links as files", async () => {
    const book = { ...site, 'text/guide/b.md': '' }
    await expectLinks(book, 'text/SUMMARY.md', {
      live: ['a.md'],
      dead: ['A.md'],
      unchecked: ['new.md'],
    })
    book['book.toml'] += '\n[build]\ncreate-missing = false'
    await expectLinks(book, 'text/SUMMARY.md', { dead: ['new.md'] })
  })
})

describe('hugo', () => {
  const site = (config) => ({ 'hugo.toml': config, 'content/docs/a.md': page('## Été à b\n') })
  const from = 'content/docs/b.md'

  test('takes a link to a file as an address, unless a render hook looks it up', async () => {
    await expectLinks(site(''), from, { live: ['../a/'], dead: ['a.md', 'a', 'g'] })
    const hook = '{{ if eq $u.String "g" }}{{ else }}{{ .Page.GetPage $u.Path }}{{ end }}'
    await expectLinks({ ...site(''), 'layouts/_markup/render-link.html': hook }, from, {
      live: ['a.md#été-à-b', 'a', '/docs/A'],
      dead: ['c.md', 'a#b'],
      unchecked: ['g'],
    })
  })

  test('leaves the base to the author, except in a ref', async () => {
    await expectLinks(site('baseURL = "https://example.org/x/"'), from, {
      live: ['/x/docs/a/', '{{< relref "/docs/a" >}}'],
      dead: ['/docs/a/'],
    })
  })

  test('follows mounts, and gives each language its folder', async () => {
    const config = `defaultContentLanguageInSubdir = true
      languages = { en = {}, de = {} }
      module.mounts = [
        { source = "content", target = "content", lang = "en" },
        { source = "deutsch", target = "content/docs", lang = "de" },
      ]`
    await expectLinks({ ...site(config), 'deutsch/a.md': page('## Eins\n') }, 'deutsch/b.md', {
      live: ['/de/docs/a/#eins', '/en/docs/a/#été-à-b', '{{< ref "a.md#eins" >}}'],
      dead: ['/de/a/', '{{< ref "c.md" >}}'],
    })
  })

  test('leaves the pages of adapters and of unknown permalink tokens unchecked', async () => {
    await expectLinks({ ...site(''), 'content/news/_content.gotmpl': '' }, from, {
      dead: ['/docs/c/'],
      unchecked: ['/news/c/'],
    })
    await expectLinks(site('permalinks.docs = "/:weekday/:slug"'), from, {
      unchecked: ['/3/page/'],
    })
  })

  test('follows the type of IDs', async () => {
    const config = 'markup.goldmark.parser.autoHeadingIDType = "github-ascii"'
    await expectLinks(site(config), from, {
      live: ['/docs/a/#ete-a-b'],
      dead: ['/docs/a/#été-à-b'],
    })
  })

  test("does not take another tool's config.toml for its own", async () => {
    const { profiles } = await expectLinks({ 'config.toml': 'base_url = "/"' }, from, {})
    expect(profiles).toEqual(['github'])
  })
})

describe('jekyll', () => {
  const site = {
    '_config.yml': 'theme: minima\nhome: /a.html',
    'a.md': page('## A\n'),
    'b/plain.md': '## B\n',
  }

  test("takes a site without a Gemfile for GitHub Pages, with that host's plugins", async () => {
    await expectLinks(site, 'c.md', {
      live: ['a.md#a', '{{ site.home }}#a'],
      dead: ['/d.html', '{% link d.md %}', '{% post_url 2020-01-01-d %}'],
      unchecked: ['/b/plain.html', '/assets/main.css', '{{ page.next }}'],
    })
  })

  test('without those plugins, serves no source of a page', async () => {
    await expectLinks({ ...site, Gemfile: '' }, 'c.md', {
      live: ['b/plain.md'],
      dead: ['a.md', '/b/plain.html'],
    })
  })

  test('leaves a file without front matter to GitHub', async () => {
    const { profiles } = await expectLinks(site, 'b/plain.md', { live: ['../a.md#a'] })
    expect(profiles).toEqual(['github'])
  })

  test('does not judge an address that a generator plugin may make', async () => {
    const plugin = { '_plugins/tags.rb': 'class Tags < Jekyll::Generator; end' }
    await expectLinks({ ...site, ...plugin }, 'c.md', { unchecked: ['/tags/tea/'] })
  })
})
