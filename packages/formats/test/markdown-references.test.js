import { readDocument } from '@tocsmith/formats/internal'
import { expect, test } from 'vitest'

async function referencesOf(source, host) {
  const settings = host === 'mdx' ? { lang: 'mdx' } : { lang: 'markdown', dialect: host }
  const document = await readDocument(source, settings)
  return document.format.references(document)
}

test.each([
  ['github', '[![a](a.png)](b.md) <c@d.example> []()', ['a.png asset', 'b.md', 'c@d.example']],
  [
    'github',
    '[a] ![a] ![b]\n\n[a]: 1\n[b]: 2\n[c]: 3\n[A]: 4',
    ['1', '2 asset', '3 unused', '4 unused'],
  ],
  [
    'github',
    '<a href=a><img src="b" srcset="c,1.png 1x, d 2x">',
    ['a raw', 'b asset raw', 'c,1.png asset raw', 'd asset raw'],
  ],
  [
    'github',
    '[[Page#Title]] [[toc]] [[_TOC_]] `[[no]]` [[1]](a) [[2]]\n\n[2]: b',
    ['Page#Title wiki', 'a', 'b'],
  ],
  ['github', '<Card href="no">', []],
  ['mdx', '<Card href="a" to={\'b\'} />\n\nSee <Link to={no}>c</Link>', ['a raw', 'b raw']],
  ['docusaurus', '```mdx-code-block\n<Link to="a">\n```\n\n```jsx\n<Link to="no">\n```', ['a raw']],
  ['vitepress', '<VPLink href="a" :to="no" />', ['a raw']],
  [
    'hugo',
    '[a]({{< ref "a b.md#x" >}})\n\n[b]: {{% relref "c" %}}',
    ['{{< ref "a b.md#x" >}}', '{{% relref "c" %}} unused'],
  ],
  ['hugo', '<a href="{{< ref "a.md" >}}#b">c</a>', ['{{< ref "a.md" >}}#b raw']],
  [
    'jekyll',
    "[a]({{ '/x' | relative_url }}#y) {% comment %}[no](no){% endcomment %}",
    ["{{ '/x' | relative_url }}#y"],
  ],
  [
    'mkdocs',
    '!!! note "[a](a)"\n\n    [b](b)\n\n        [no](no)\n\n=== "T"\n    [c](c)',
    ['a', 'b', 'c'],
  ],
  ['mkdocs', '<figure markdown>\n  ![a](a.png)\n</figure>', ['a.png asset']],
  ['pandoc', '$f[i](x)$ costs $5 [a](a) or $6', ['a']],
])('under %s, the links of %j are %j', async (host, source, expected) => {
  const { links } = await referencesOf(source, host)
  const shown = links.map(({ start, end, kind, raw }) =>
    [source.slice(start, end), kind, raw && 'raw'].filter(Boolean).join(' '),
  )
  expect(shown).toEqual(expected)
  for (const { url, start, end } of links)
    expect(url.replace('mailto:', '')).toBe(source.slice(start, end))
})

test.each([
  ['hugo', 'a[^N]\n\n[^N]: b', ['fn:1', 'fnref:1']],
  ['mkdocs', 'a[^n]\n\n[^n]: b', ['fn:n', 'fnref:n']],
  ['mdbook', 'a[^n]\n\n[^n]: b', ['footnote-n', 'fr-n-1', 'n']],
  ['hugo', '`baseURL`\n: a\n\n## Port\n\nPort\n: b', ['baseurl', 'port-1']],
  ['jekyll', '<table>\n  <tr>\n\n    <td id="cell">\n\nText\n\n    <b id="no">', ['cell']],
  ['jekyll', 'Term\n: a\n\nText\n{: #own}', ['own']],
  ['hugo', '## [Price](a.md)', ['price']],
  ['mkdocs', '## :rocket: Launch', ['rocket-launch']],
  ['vitepress', '## :rocket: Launch', []],
  ['docusaurus', '## Start <!-- #go -->', ['start-']],
  ['starlight', '## Why ?', ['why']],
  [
    'mkdocs',
    '## Use\n\n=== "A b"\n    c\n\n=== "D"',
    ['__tabbed_1_1', 'a-b', 'use-a-b', '__tabbed_1_2', 'd', 'use-d'],
  ],
  [
    'pandoc',
    '::: {#tip}\n:::\n\n```{r fig-a}\n```\n\n```{r}\n#| label: fig-b\n```',
    ['tip', 'fig-a', 'fig-b'],
  ],
])('under %s, the anchors of %j are %j', async (host, source, anchors) => {
  expect((await referencesOf(source, host)).anchors).toEqual(anchors)
})

test.each([
  [
    'hugo',
    '{{% include "/a.md" %}}\n{{< readfile file="b.md" >}}\n{{%/* include "no" */%}}',
    ['include /a.md', 'readfile b.md'],
  ],
  ['mdbook', '{{#include a.md:2:9}}\n\n```rust\n{{#include no.rs}}\n```', ['include a.md']],
  [
    'vitepress',
    '<!--@include: ./a.md{3,}-->\n\n<!-- @include: b.md#part -->',
    ['@include ./a.md', '@include b.md'],
  ],
  [
    'mkdocs',
    '--8<-- "a.md:part"\n\n--8<--\nb.md\n; no.md\n--8<--\n\n{!c.md!}',
    ['--8<-- a.md', '--8<-- b.md', '{! c.md'],
  ],
  [
    'jekyll',
    '{% include a.html page="no" %}\n{%- include_relative b.md -%}',
    ['include a.html', 'include_relative b.md'],
  ],
  ['mdx', "import A from './_a.mdx'\nimport B from './unused.md'\n\n<A />", ['import ./_a.mdx']],
  ['pandoc', '{{< include _a.qmd >}}', ['include _a.qmd']],
])('under %s, %j includes %j', async (host, source, expected) => {
  const { includes, opaque } = await referencesOf(source, host)
  expect(includes.map(({ by, path }) => `${by} ${path}`)).toEqual(expected)
  expect(opaque).toBeUndefined()
})

test.each([
  ['mdx', '<ApiTable name="a" />', 'the component <ApiTable>'],
  ['mdx', '## Get {props.name}', 'an expression in a heading'],
  ['mdx', '{items.map((item) => <h2>{item}</h2>)}', 'an expression'],
  ['mdx', '<div id={name} />', 'a computed ID'],
  ['vitepress', '<Api\n  :of="a" />', 'the component <Api>'],
  ['hugo', '{{< glossary >}}', 'the shortcode glossary'],
  ['hugo', '## Get {{< product >}}', 'a template tag in a heading'],
  ['mkdocs', '::: package.module', 'the directive ::: package.module'],
  ['jekyll', '{% for a in b %}\n## Same\n{% endfor %}', 'a loop'],
  ['jekyll', '{% include {{ page.file }} %}', 'a computed include'],
  ['jekyll', '{{ post.content }}', 'a template tag that adds content'],
  ['mdbook', '<script src="a.js"></script>', 'a script'],
])('under %s, %j may add anchors', async (host, source, cause) => {
  expect((await referencesOf(source, host)).opaque).toBe(cause)
})

test.each([
  ['mdx', '<Tabs>\n<TabItem label="a">\n<LinkCard />\n</TabItem>\n</Tabs>\n\nSee <Anything />.'],
  ['mdx', '<Heading id="a">A</Heading>'],
  ['docusaurus', '## Get {props.name} {#get}'],
  ['vitepress', '<script setup>\n</script>\n\n## A <Badge text="b" />'],
  ['hugo', '{{% note %}}\n{{< new-in 1 />}}\n{{% /note %}}\n\n```\n{{< glossary >}}\n```'],
  [
    'jekyll',
    '{% for a in b %}\n- {{ a }}\n{% endfor %}\n\n{% raw %}\n## {{ a }}\n{% b %}\n{% endraw %}',
  ],
  ['github', '<script src="a.js"></script>\n\n## {{ a }}\n\n{% b %}'],
])('under %s, %j adds none', async (host, source) => {
  expect((await referencesOf(source, host)).opaque).toBeUndefined()
})

test.each(['```', '````'])('finds a partial imported in %smdx-code-block', async (fence) => {
  const source = `${fence}mdx-code-block\nimport Tea from './tea.md'\n${fence}\n\n<Tea />\n`
  const { includes } = await referencesOf(source, 'docusaurus')
  expect(includes).toEqual([{ path: './tea.md', by: 'import' }])
})

test('raw HTML loads from the same attributes as in a page', async () => {
  const source = '<frame src="a"><img src="b" poster="no"><video poster="c" srcset="no">'
  const { links } = await referencesOf(source, 'github')
  expect(links.map(({ url }) => url)).toEqual(['a', 'b', 'c'])
})
