import { editOutline, updateToc } from '@tocsmith/formats'
import { describe, expect, test } from 'vitest'

const STOP = '<!-- tocstop -->'
const blocks = (...parts) => `${parts.join('\n\n')}\n`
const body = ['## Pears', '### Prune', '## Figs']

/** `source` as updated, which a second run leaves alone. */
function update(source, options) {
  const text = updateToc(source, options)
  expect(updateToc(text, options)).toBe(text)
  return text
}

describe('options in a marker', () => {
  test.each([
    ['max-depth=2', '- [Pears](#pears)\n- [Figs](#figs)'],
    ['maxdepth=2', '- [Pears](#pears)\n- [Figs](#figs)'],
    ['min-depth = "3"', '- [Prune](#prune)'],
    [`skip='p.*s|no such' bullet=*`, '* [Prune](#prune)\n* [Figs](#figs)'],
    ['ordered\n  max-depth=2', '1. [Pears](#pears)\n2. [Figs](#figs)'],
    ['numbered skip=figs', '- [1 Pears](#pears)\n  - [1.1 Prune](#prune)'],
    ['all max-depth=1', '- [Orchard](#orchard)'],
    ['all gaps=fill skip=pears|figs', '- [Orchard](#orchard)\n  - - [Prune](#prune)'],
  ])('fills and closes a lone marker with %j', (options, list) => {
    const marker = `<!-- toc ${options} -->`
    expect(update(blocks('# Orchard', marker, ...body))).toBe(
      blocks('# Orchard', marker, list, STOP, ...body),
    )
  })

  test('outrank the options of the call', () => {
    const marker = '{/* toc max-depth=2 ordered=false */}'
    expect(update(blocks(marker, ...body), { lang: 'mdx', maxDepth: 3, ordered: true })).toBe(
      blocks(marker, '- [Pears](#pears)\n- [Figs](#figs)', '{/* tocstop */}', ...body),
    )
  })

  test.each([
    ['maxdepht=2', 'no option "maxdepht"; did you mean "max-depth"?'],
    ['max-dept=2', 'no option "max-dept"; did you mean "max-depth"?'],
    ['depth=2', 'did you mean "max-depth"?'],
    ['sectoin', 'did you mean "section"?'],
    ['max-depth=2 colour=red', 'no option "colour"; it takes min-depth,'],
    ['max-depth 2', '"max-depth" needs a value'],
    ['max-depth=two', 'must be a whole number from 1, not "two"'],
    ['gaps=fil', 'did you mean "fill"?'],
    ['skip="(a"', 'must be a regular expression'],
    ['skip="a', 'never closed'],
    ['all all', '"all" twice'],
    ['min-depth=3 max-depth=2', 'must not be above'],
    ['order=weight', 'goes with "files"'],
    ['files=docs section', 'exclude each other'],
  ])('refuses %j with the file and the line', (options, reason) => {
    for (const path of ['a.md', 'a.html']) {
      const run = () => updateToc(blocks('Text', `<!-- toc ${options} -->`, ...body), { path })
      expect(run).toThrow(reason)
      expect(run).toThrow(expect.objectContaining({ code: 'invalid-marker', file: path, line: 3 }))
    }
  })

  test('refuses a glob that ends an MDX comment', () => {
    const source = '# A\n\n{/* toc files="docs/**/*.md" */}\n'
    expect(() => updateToc(source, { path: 'a.mdx' })).toThrow(/^a.mdx:3: .*write "docs\/\*\*"/)
  })

  test.each([
    'TOC goes here',
    'toc goes here',
    'TOC section',
    'toc for all of this section',
    'toc depthFrom=1 depthTo=6 orderedList=false',
    'TOC depthTo:2',
  ])('takes a lone %j for a remark', (remark) => {
    const source = blocks(`<!-- ${remark} -->`, ...body)
    expect(update(source)).toBe(source)
  })
})

describe('several lists', () => {
  const [whole, section] = ['<!-- toc max-depth=2 -->', '<!-- toc section -->']
  const filled = blocks(
    ...['# Orchard', whole, '- [Pears](#pears)\n- [Figs](#figs)', STOP],
    ...['## Pears', section, '- [Prune](#prune)\n  - [When](#when)', STOP],
    ...['### Prune', '#### When', '## Figs', '### Dry'],
  )

  test('are each filled, and one covers only its section', () => {
    const bare = filled.replace(/\n- [^]*?tocstop -->\n/g, '')
    expect(update(bare)).toBe(filled)
  })

  test('take a Contents heading for the name of the list, and not for its section', () => {
    const source = blocks('## Pears', '### Contents', section, '### Prune', '## Figs')
    expect(update(source)).toContain(blocks(section, '- [Prune](#prune)', STOP))
  })

  test("stand beside another writer's twins", () => {
    const source = blocks('<!--TOC-->', '<!--TOC-->', '## Pears', section, '### Prune')
    expect(update(source).match(/\(#prune\)/g)).toHaveLength(2)
  })

  test("stand above another writer's pair", () => {
    const text = update(
      blocks('## Pears', section, '### Prune', '<!--ts-->', '<!--te-->', '## Figs'),
    )
    expect(text).toContain(blocks(section, '- [Prune](#prune)', STOP))
    expect(text).toContain(blocks('<!--ts-->', '- [Figs](#figs)', '<!--te-->'))
  })

  test("keep the list under the Contents heading beside a section's", () => {
    const source = blocks('## Contents', '- [Pears](#pears)', '## Pears', section, '### Prune')
    expect(update(source).match(/^ *- .*/gm)).toEqual([
      ...['- [Pears](#pears)', '  - [Prune](#prune)'],
      '- [Prune](#prune)',
    ])
  })

  test('all follow an edit', async () => {
    const move = { operation: 'move', node: 'dry', under: 'pears' }
    const moved = await editOutline(filled, move, { lang: 'markdown' })
    expect(moved).toContain('- [Prune](#prune)\n  - [When](#when)\n- [Dry](#dry)\n')
    const rename = { operation: 'rename', node: 'figs', to: 'Dates' }
    const renamed = await editOutline(moved, rename, { lang: 'markdown' })
    expect(renamed).toContain('- [Pears](#pears)\n- [Dates](#dates)\n')
    expect(updateToc(renamed)).toBe(renamed)
  })

  test("list a copy's own subsections", async () => {
    const copy = { operation: 'copy', node: 'pears', after: 'figs' }
    const copied = await editOutline(filled, copy, { lang: 'markdown' })
    expect(copied).toContain(blocks(section, '- [Prune](#prune-1)\n  - [When](#when-1)', STOP))
    expect(updateToc(copied)).toBe(copied)
  })

  test('work in HTML', () => {
    const source = `${whole}<h2>Pears</h2>${section}<h3>Prune</h3><h2>Figs</h2><h3>Dry</h3>`
    const navs = update(source, { lang: 'html' }).match(/<nav.*?<\/nav>/g)
    expect(navs.map((nav) => nav.match(/#\w+/g))).toEqual([['#pears', '#figs'], ['#prune']])
  })

  test('leave one across files as it is', async () => {
    const across = blocks('<!-- toc files="docs/**/*.md" -->', '- [A](docs/a.md)', STOP)
    const source = `${filled}\n${across}\n<!-- toc files=other -->\n`
    expect(update(source, { insert: true })).toBe(source)
    const edit = { operation: 'rename', node: 'dry', to: 'Store' }
    expect(await editOutline(source, edit, { lang: 'markdown' })).toBe(
      source.replace('Dry', 'Store'),
    )
  })
})
