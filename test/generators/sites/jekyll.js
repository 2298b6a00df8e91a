import { hardHeadings, links, picture } from './pieces.js'

const page = (body, frontMatter = 'title: Page') => `---\n${frontMatter}\n---\n\n${body}`

export const command = 'jekyll build --destination built'
export const base = '/manual/'
export const files = {
  Gemfile: "gem 'jekyll'\n",
  '_config.yml': `
source: pages
baseurl: /manual
permalink: pretty
timezone: America/Los_Angeles
plugins: [jekyll-feed, jekyll-redirect-from, jekyll-relative-links]
collections:
  docs: { output: true }
  recipes: { output: true, permalink: '/cook/:name:output_ext' }
  people: {}
defaults:
  - scope: { path: legal }
    values: { permalink: '/terms/:basename/' }
`,
  'pages/index.md': page(
    links({
      'live filter': "{{ '/Guide/01-setup/#lap-1' | relative_url }}",
      'live base': '{{ site.baseurl }}/docs/deep/usage/#flags',
      'live root': '/manual/cook/green-tea.html',
      'live link tag': '{% link _docs/deep/usage.md %}#flags',
      'live post tag': '{% post_url 2024-03-09-spring %}#buds',
      'live post': '/manual/garden/news/2024/03/09/spring/',
      'live file': 'Guide/01-setup.md#own',
      'live permalink': 'else/where/#far',
      'live default': '/manual/terms/privacy/',
      'live redirect': '/manual/old/',
      'live included': '/manual/Guide/#included-part',
      'live copied': '/manual/notes.md',
      'live picture': "{{ 'logo.svg' | relative_url }}",
      'made style': '/manual/style.css',
      'made feed': '/manual/feed.xml',
      'dead fragment': '{% link _docs/deep/usage.md %}#options',
      'dead without base': '/Guide/',
      'dead name': "{{ '/moved/' | relative_url }}",
      'dead collection': '/manual/people/ann/',
      'dead copied': '/manual/notes/',
      'dead picture': '{{ site.baseurl }}/nothing.svg',
    }),
  ),
  'pages/Guide/index.md': page('## Start\n\n{% include part.md %}\n'),
  'pages/Guide/01-setup.md': page(`${hardHeadings}\n## Named {#own}\n\n## Below\n{: #under}\n`),
  'pages/Guide/README.md': page('## Read me\n'),
  'pages/moved.md': page('## Far\n', 'permalink: /else/where/\nredirect_from: [/old/]'),
  'pages/legal/privacy.md': page('## Data\n'),
  'pages/_docs/deep/usage.md': page('## Flags\n'),
  'pages/_recipes/Green Tea.md': page('## Leaves\n'),
  'pages/_people/ann.md': page('## Ann\n'),
  'pages/_posts/2024-03-09-spring.md': page('## Buds\n', 'categories: Garden news'),
  'pages/travel/_posts/2024-6-1-summer.md': page('## Sun\n', 'slug: sea\ndate: 2024-06-02 12:00'),
  'pages/_posts/2024-09-02-east.md': page('## East\n', 'date: 2024-09-02 03:00:00 +0200'),
  'pages/_posts/2024-09-04-night.md': page('## Night\n', 'date: 2024-09-04 03:00:00'),
  'pages/_includes/part.md': '## Included part\n',
  'pages/notes.md': '## No front matter\n',
  'pages/style.scss': page('p { margin: 0 }\n'),
  'pages/logo.svg': picture,
}
