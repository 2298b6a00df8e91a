import { hardHeadings, links, picture } from './pieces.js'

export const command = 'mkdocs build --site-dir built'
export const base = '/manual/'
export const files = {
  'base.yml': `
docs_dir: pages
markdown_extensions:
  admonition: {}
  attr_list: {}
  pymdownx.snippets:
    base_path: [parts]
`,
  'mkdocs.yml': `
INHERIT: base.yml
site_name: !ENV [NO_SUCH_VARIABLE, Manual]
site_url: https://example.org/manual/
theme: { name: null, custom_dir: theme }
plugins: []
markdown_extensions:
  toc:
    slugify: !!python/object/apply:pymdownx.slugs.slugify { kwds: { case: lower } }
`,
  'theme/main.html': '<!doctype html><meta charset="utf-8"><main>{{ page.content }}</main>',
  'parts/part.md': '## Included part\n',
  'pages/index.md': `# Home\n\n${links({
    'live file': 'guide/01-setup.md#lap_1',
    'live unicode': 'guide/01-setup.md#größe--maße',
    'live address': 'guide/01-setup/#own',
    'live root': '/manual/guide/#in-a-box',
    'live included': 'guide/README.md#included-part',
    'live html': 'plain.html#here',
    'live picture': 'images/logo.svg',
    'dead fragment': 'guide/01-setup.md#lap-2',
    'dead without base': '/guide/',
    'dead file from the root': '/manual/guide/01-setup.md',
    'dead file': 'nothing.md',
    'dead picture': 'images/nothing.svg',
  })}`,
  'pages/guide/README.md': '# Guide\n\n!!! note\n\n    ## In a box\n\n--8<-- "part.md"\n',
  'pages/guide/01-setup.md': `# Setup\n${hardHeadings}\n## Named { id="own" }\n\n${links({
    'live up': '../index.md',
    'live sibling address': '../other/',
    'live relative picture': '../images/logo.svg',
    'dead outside': '../../parts/part.md',
    'dead sibling address': 'other/',
  })}`,
  'pages/guide/other.md': '## Other\n',
  'pages/plain.html': '<p id="here">Plain</p>',
  'pages/images/logo.svg': picture,
}
