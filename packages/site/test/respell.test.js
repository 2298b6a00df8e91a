import { memoryWorkspace, respell, Sites, targetOf } from '@tocsmith/site/internal'
import { expect, test } from 'vitest'

/** Each of `urls` in the page `from`, once the file `old` is at `next`. */
async function respelled(files, from, [old, next], urls, options) {
  const place = (name) => (name === old ? next : name)
  const all = { '.git/HEAD': '', [from]: '', [old]: '', ...files }
  const open = (rename) => {
    const texts = Object.entries(all).map(([name, text]) => [`/r/${rename(name)}`, text])
    const page = { path: `/r/${rename(from)}`, isHtml: from.endsWith('.html') }
    return { sites: new Sites(memoryWorkspace(texts), options), page }
  }
  const [before, after] = [open((name) => name), open(place)]
  const results = {}
  for (const url of urls) {
    const target = await targetOf({ url }, before.page, before.sites)
    const moved = `/r/${place(target.slice('/r/'.length))}`
    results[url] = await respell({ url }, { ...before, target }, { ...after, target: moved })
  }
  return results
}

const vitepress = { '.vitepress/config.js': "export default { base: '/b/' }" }
const hugo = { 'hugo.toml': 'baseURL = "https://x.org/"' }
const jekyll = { '_config.yml': 'baseurl: /b', '_layouts/page.html': '', 'p.md': '---\n---\n' }
const mkdocs = { 'mkdocs.yml': 'site_name: x' }

// prettier-ignore
test.each([
  ['a repository', {}, 'd/p.md', ['d/a.md', 'd/e/b.md'], {
    'a.md#x': 'e/b.md#x', './a.md?plain=1': './e/b.md?plain=1', '/d/a.md': '/d/e/b.md', a: 'e/b',
    'a.html': 'e/b.html', '#x': '#x',
  }],
  ['a page that moves', { 'd/a.md': '', 'i/x.png': '' }, 'd/p.md', ['d/p.md', 'p.md'], {
    'a.md': 'd/a.md', './a.md': './d/a.md', '../i/x.png': 'i/x.png', '../i/': 'i/', '/d/a.md': '/d/a.md',
  }],
  ['an index that gets a name', {}, 'p.md', ['d/README.md', 'd/a.md'], { 'd/': 'd/a.md' }],
  ['odd names', {}, 'p.md', ['é a.md', 'ü (b).md'], {
    'é a.md': 'ü %28b%29.md', '%C3%A9%20a.md': '%C3%BC%20%28b%29.md',
  }],
  ['VitePress', vitepress, 'g/p.md', ['g/a.md', 'h/index.md'], {
    './a': '../h/', './a.md': '../h/index.md', '/g/a': '/h/', '/g/a.html#x': '/h/index.html#x',
  }],
  ['MkDocs', mkdocs, 'docs/p.md', ['docs/a.md', 'docs/g/b.md'], {
    'a.md': 'g/b.md', '../a/': '../g/b/', '../a#x': '../g/b#x',
  }],
  ['Hugo', hugo, 'content/g/p.md', ['content/g/a.md', 'content/h/b.md'], {
    '/g/a/': '/h/b/', '/g/a': '/h/b', '../a/': '../../h/b/',
    '{{< ref "/g/a.md#x" >}}': '{{< ref "/h/b.md#x" >}}',
    '{{< relref "a.md" >}}': '{{< relref "../h/b.md" >}}',
  }],
  ['Jekyll', { ...jekyll, 'a.md': '---\n---\n' }, 'p.md', ['a.md', 'g/b.md'], {
    '{% link a.md %}#x': '{% link g/b.md %}#x', '/b/a.html': '/b/g/b.html',
    '{{ site.baseurl }}/a.html': '{{ site.baseurl }}/g/b.html',
    '{{ "a.html" | relative_url }}': '{{ "g/b.html" | relative_url }}',
  }],
])('keeps the style of links in %s', async (_, files, from, move, expected) => {
  expect(await respelled(files, from, move, Object.keys(expected))).toEqual(expected)
})

test("keeps the site's own absolute URL", async () => {
  const url = 'https://x.org/b/a.html'
  const options = { siteUrl: 'https://x.org/b/' }
  expect(await respelled(vitepress, 'p.md', ['a.md', 'g/c.md'], [url], options)).toEqual({
    [url]: 'https://x.org/b/g/c.html',
  })
})

test('gives nothing for a target that has left the site', async () => {
  expect(await respelled(mkdocs, 'docs/p.md', ['docs/a.md', 'a.md'], ['../a/'])).toEqual({
    '../a/': undefined,
  })
})
