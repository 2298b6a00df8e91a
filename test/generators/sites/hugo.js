import { hardHeadings, links, picture } from './pieces.js'

const layout = '<!doctype html><meta charset="utf-8"><main>{{ .Content }}</main>'
const page = (body, frontMatter = 'title: Page') => `---\n${frontMatter}\n---\n\n${body}`

export const command = 'hugo --destination built'
export const base = '/manual/'
export const files = {
  'config/_default/hugo.toml': `
baseURL = "https://example.org/manual/"
contentDir = "pages"
[permalinks]
posts = "/news/:year/:month/:slug/"
`,
  'config/_default/languages.yaml': 'en: { weight: 1 }\nfr: { weight: 2 }\n',
  'layouts/_default/single.html': layout,
  'layouts/_default/list.html': layout,
  'layouts/shortcodes/include.html': '{{ (site.GetPage (.Get 0)).RawContent | safeHTML }}',
  'pages/_index.md': page(
    links({
      'live root': '/manual/guide/my-setup/#lap-1',
      'live relative': 'guide/readme/',
      'live ref': '{{< relref "Guide/My Setup.md#own" >}}',
      'live ref by name': '{{< relref "moved" >}}',
      'live slug': '/manual/guide/short/',
      'live url': '/manual/Else/Where/#far',
      'live alias': '/manual/old/',
      'live post': '/manual/news/2024/03/first-buds/#buds',
      'live bundle': '/manual/guide/trip/#route',
      'live translation': '/manual/fr/guide/court/#bref',
      'live included': '/manual/guide/#included-part',
      'live picture': '/manual/logo.svg',
      'made resource picture': '/manual/guide/trip/map.svg',
      'made section': '/manual/posts/',
      'made term': '/manual/tags/tea/',
      'made feed': '/manual/index.xml',
      'dead fragment': '{{< relref "Guide/My Setup.md#named" >}}',
      'dead case': '/manual/Guide/',
      'dead name': '/manual/guide/long/',
      'dead resource': '/manual/guide/journey/notes/',
      'dead headless': '/manual/parts/part/',
      'dead picture': '/manual/nothing.svg',
    }),
  ),
  'pages/Guide/_index.md': page('## Start\n\n{{% include "/parts/part" %}}\n'),
  'pages/Guide/My Setup.md': page(`${hardHeadings}\n## Named {#own}\n`),
  'pages/Guide/README.md': page('## Read me\n'),
  'pages/Guide/long.md': '+++\nSlug = "short"\naliases = ["/old/", "earlier"]\n+++\n\n## Brief\n',
  'pages/Guide/long.fr.md': page('## Bref\n', 'slug: court'),
  'pages/Guide/moved.md': page('## Far\n', 'url: /Else/Where/'),
  'pages/Guide/journey/index.md': page('## Route\n', 'slug: trip'),
  'pages/Guide/journey/notes.md': page('## Notes\n'),
  'pages/Guide/journey/map.svg': picture,
  'pages/posts/spring.md': page(
    '## Buds\n',
    'title: "First: Buds!"\ndate: 2024-03-09\ntags: [tea]',
  ),
  'pages/parts/_index.md': page('', 'cascade:\n  _build:\n    render: never'),
  'pages/parts/part.md': page('## Included part\n'),
  'static/logo.svg': picture,
}
