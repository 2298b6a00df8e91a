// The IDs were seen in Hugo 0.111, kramdown 2.4, Python-Markdown 3.4, Pandoc 2.17, comrak 0.48,
// VitePress 1.6, Docusaurus 3.10 and @astrojs/markdown-remark 7.3. mdBook's follow its source.
import { github, mkdocs, speakingurl } from '@tocsmith/core'
import { updateToc } from '@tocsmith/formats'
import { readDocument } from '@tocsmith/formats/internal'
import { dialectOf } from '@tocsmith/markdown'
import { describe, expect, test } from 'vitest'

const headingsOf = async (source, settings) =>
  (await readDocument(source, { lang: 'markdown', ...settings })).headings
const idsOf = async (source, dialect) => (await headingsOf(source, { dialect })).map(({ id }) => id)
const listOf = (source, options) =>
  updateToc(`<!-- toc -->\n\n${source}\n`, options)
    .match(/^- .*\(#.*/gm)
    ?.join('\n')

test.each([
  [{}, 'github'],
  [{ path: 'a.qmd' }, 'pandoc'],
  [{ path: 'a.Rmd', slug: speakingurl }, 'pandoc'],
  [{ path: 'a.qmd', slug: github }, 'github'],
  [{ slug: mkdocs }, 'mkdocs'],
  [{ slug: mkdocs, dialect: 'hugo' }, 'hugo'],
])('the dialect of %o is %s', (settings, name) => {
  expect(dialectOf(settings).name).toBe(name)
})

test("a slug style outranks the dialect's, and leaves its syntax on", async () => {
  const headings = await headingsOf('##Größe', { dialect: 'mkdocs', slug: github })
  expect(headings.map(({ id }) => id)).toEqual(['größe'])
})

test.each([
  ['gitlab', 'Status [![build](b.svg)](ci)', 'status-build'],
  ['gitlab', 'A <img alt="no" src=x> z[^1]', 'a--z'],
  ['vitepress', 'Open :tada: day :white_check_mark:', 'open-day'],
  ['vitepress', 'At 10:30:45 `:tada:` std::vec::Vec', 'at-10-30-45-tada-std-vec-vec'],
  ['vitepress', 'Q &amp; A', 'q-amp-a'],
  ['vitepress', 'Release {id="7.2"}', '7.2'],
  ['vitepress', 'GET /x {name}', 'get-x'],
  ['vitepress', 'C {{ x }}', 'c-x'],
  ['docusaurus', 'Start <!-- #go -->', 'go'],
  ['docusaurus', 'Start {/* #go */}', 'go'],
  ['docusaurus', 'Get {props.x} y {/* c */}', 'get-propsx-y--c-'],
  ['docusaurus', '![leaf](l.png) Garden', 'leaf-garden'],
  ['starlight', 'a -- b --- c `d -- e`', 'a--b-----c-d----e'],
  ['starlight', 'Mine {#own}', 'mine-own'],
  ['mkdocs', ':rocket: Launch', 'launch'],
  ['mkdocs', 'Ports { id=ports }', 'ports'],
  ['mkdocs', 'Colon {: #col }', 'col'],
  ['mkdocs', 'GET /users/{id}', 'get-usersid'],
  ['mdbook', 'a -- b --- c', 'a--b--c'],
  ['mdbook', 'Wide {#w .wide}', 'w'],
  ['hugo', '_a_ [b](x.md)', '_a_-bxmd'],
  ['hugo', 'Wide {.wide}', 'wide'],
  ['hugo', 'Colon {: #col }', 'colon--col-'],
  ['jekyll', 'a -- b << c >> d', 'a--b-c-d'],
  ['jekyll', 'Mine {#own}', 'own'],
  ['jekyll', 'Tight{#own}', 'tightown'],
  ['jekyll', 'Below\n{: .wide #own }', 'own'],
  ['pandoc', 'a -- b ... c', 'a-b-c'],
  ['pandoc', 'Yield[^1]', 'yield1'],
  ['pandoc', 'The $\\alpha_1$ rule', 'the-alpha_1-rule'],
])('%s gives %j the ID %j', async (dialect, title, id) => {
  expect(await idsOf(`## ${title}\n\n[^1]: Note\n`, dialect)).toEqual([id])
})

test.each([
  ['gitlab', '<h1>Usage</h1>\n\n## Usage', ['usage']],
  ['gitlab', 'Two\nlines\n---', ['two-lines']],
  ['mkdocs', '##Rooms\n\n #1 is prose', ['rooms']],
  ['mkdocs', '!!! note\n\n    ## A\n\n        # code\n\n??? tip\n    ## B', ['a', 'b']],
  ['mkdocs', '=== "Tab"\n\n    - item\n\n        !!! note\n            ## A', ['a']],
  ['mkdocs', '-   item\n\n       ## A\n\nTerm\n:   text\n\n    ## B', ['a', 'b']],
  ['mkdocs', '<div markdown>\n## A\n</div>\n## B\n\n<div>\n## no\n</div>', ['a', 'b']],
  ['github', '!!! note\n\n    ## Code\n\n##Prose', []],
  ['jekyll', '{: #above}\n## A\n\nText\n{: #of-text}\n## B', ['above', 'b']],
  ['jekyll', '{% comment %}\n\n# no\n\n{% endcomment %}\n# A', ['a']],
  ['github', '{% highlight sh %}\n# no\n{% endhighlight %}\n# A', ['a']],
  ['hugo', '{{< highlight sh >}}\n# no\n{{< /highlight >}}\n# A', ['a']],
  ['hugo', '{{< code-toggle />}}\n# A\n{{< code-toggle >}}\n# no\n{{< /code-toggle >}}', ['a']],
  ['pandoc', '$$\nA x\n=\nb\n$$\n# A', ['a']],
  ['pandoc', 'So $$\nx\n$$\n\n# A\n\n$$ y $$', ['a']],
  ['pandoc', '```{r, fig.cap="Of `plot`"}\n# no\n```\n\n# A', ['a']],
  ['vitepress', '::: tip\nText\n:::\n---\n::: info\nA\n---', ['a']],
  ['docusaurus', '<Tabs>\n    ## A\n</Tabs>', ['a']],
])('under %s, the headings of %j are %j', async (dialect, source, ids) => {
  expect(await idsOf(source, dialect)).toEqual(ids)
})

test("a callout's title takes an ID, but ends no section", async () => {
  const source = '## Method\n\n::: {.callout-note}\n## Careful\n:::\n\nMore.\n\n## Results\n'
  const [method, careful] = await headingsOf(source, { path: 'a.qmd' })
  expect(method.endLine).toBe(8)
  expect(careful).toMatchObject({ id: 'careful', unlisted: true })
})

describe('a list', () => {
  const headingIds = true

  test.each([
    ['## Tea | Coffee', {}, '- [Tea \\| Coffee](#tea--coffee)'],
    ['## &#123;% if %} and \\{\\{ a }}', {}, '- [\\{\\% if %} and \\{\\{ a }}](#-if--and--a-)'],
    ['## Usage\n{: #how }', { headingIds }, '- [Usage](#how)'],
    ['## Usage <!-- #how -->', { headingIds }, '- [Usage](#how)'],
    ['## Usage {/*how*/}', { headingIds }, '- [Usage](#how)'],
    ['## Usage {/*how*/}', { headingIds, lang: 'mdx' }, '- [Usage](#how)'],
    ['## [Price]({{< ref "a b.md" >}}) {#p}', { headingIds }, '- [Price](#p)'],
    ['## About {{< product >}} {#about}', { headingIds }, '- [About](#about)'],
    [
      '## Views {.tabset}\n\n## Thanks {-}',
      { path: 'a.qmd' },
      '- [Views](#views)\n- [Thanks](#thanks)',
    ],
    ['## Norm $\\|v_[i]\\|$', { slug: 'pandoc' }, '- [Norm $\\|v_[i]\\|$](#norm-v_i)'],
    ['## On $(0, 1]$', { slug: 'pandoc' }, '- [On \\$(0, 1\\]\\$](#on-0-1)'],
    ['## From $5 to $6', { slug: 'pandoc' }, '- [From \\$5 to \\$6](#from-5-to-6)'],
    ['## The $x$ rule', {}, '- [The \\$x\\$ rule](#the-x-rule)'],
    ['## {% raw %}`{{ a }}`{% endraw %}', { slug: 'jekyll' }, '- [\\{\\{ a }}](#-a-)'],
    ['## `{{</* ref */>}}`', { slug: 'hugo' }, '- [`{{</* ref */>}}`](#-ref-)'],
    ['!!! note\n\n    ## Aside\n\n## Main', { slug: 'mkdocs' }, '- [Main](#main)'],
  ])('of %j under %j is %j, and stays so', (source, options, list) => {
    expect(listOf(source, options)).toBe(list)
    const once = updateToc(`<!-- toc -->\n\n${source}\n`, options)
    expect(updateToc(once, options)).toBe(once)
  })

  test.each([
    ['jekyll', 'Get {{ site.name }}'],
    ['jekyll', 'Get `{{ site.name }}`'],
    ['hugo', 'Get {{< product >}}'],
  ])('under %s leaves out %j, whose ID only the generator knows', async (slug, title) => {
    expect(listOf(`## ${title}\n\n## Use`, { slug })).toBe('- [Use](#use)')
    const [{ text }] = await headingsOf(`## ${title}`, { dialect: slug })
    expect(text).toBe(title.replaceAll('`', ''))
  })
})
