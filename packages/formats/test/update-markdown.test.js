import { readFileSync } from 'node:fs'
import { createIdScope } from '@tocsmith/core'
import { updateToc } from '@tocsmith/formats'
import { planUpdate } from '@tocsmith/formats/internal'
import { describe, expect, test } from 'vitest'
import { listOf } from './update-lists.js'

const cases = JSON.parse(readFileSync(new URL('fixtures/markdown/updates.json', import.meta.url)))

/** The updated text, once a second run is seen to leave it alone. */
function update(source, options) {
  const result = updateToc(source, options)
  expect(updateToc(result, options)).toBe(result)
  return result
}

const empty = '<!-- toc -->\n<!-- tocstop -->\n'
const filled = (inside) => `<!-- toc -->\n\n${inside}\n\n<!-- tocstop -->\n`
const body = '\n## A\n\n### B\n'
const list = '- [A](#a)\n  - [B](#b)'

test.each(cases)('$name: $why', ({ input, args, toc, keep }) => {
  const slug = args.includes('--slug') ? args.at(-1) : undefined
  const result = update(input, { slug, headingIds: args.includes('--heading-ids') })
  expect(listOf(result)).toEqual(toc)
  for (const text of keep) expect(result).toContain(text)
})

describe('between markers', () => {
  test('brings a stale list up to date in its own style', () => {
    expect(update(filled('* [Old](#old)\n\n    + [Older](#older)') + body)).toBe(
      filled('* [A](#a)\n\n    + [B](#b)') + body,
    )
  })

  test('closes a lone marker, and leaves the list after it to its author', () => {
    const own = '\n- [Mine](#b)\n'
    expect(update(`<!-- toc -->\n${own}${body}`)).toBe(filled(list) + own + body)
  })

  test('parts two markers on one line', () => {
    expect(update(`<!-- toc --><!-- tocstop -->\n${body}`)).toBe(filled(list) + body)
  })

  test('keeps prose, code and items that are more than a link', () => {
    const before = 'Read on.\n\n```\n- [Code](#code)\n```'
    const after = 'See [A](#a).\n\n- [A](#a) and [B](#b)\n- [Site](https://example.com/#a)'
    expect(update(filled(`${before}\n\n- [Old](#old)\n\n${after}`) + body)).toBe(
      filled(`${before}\n\n${list}\n\n${after}`) + body,
    )
  })

  test("keeps its list apart from the author's", () => {
    expect(update(filled('- Before\n- [Old](#old)\n- After') + body)).toBe(
      filled(`- Before\n\n<!-- -->\n\n${list}\n\n<!-- -->\n\n- After`) + body,
    )
  })

  test("keeps doctoc's lines, and replaces the entries that it indents as code", () => {
    const head = [
      '<!-- START doctoc generated TOC please keep comment here to allow auto update -->',
      "<!-- DON'T EDIT THIS SECTION, INSTEAD RE-RUN doctoc TO UPDATE -->",
      '**Table of Contents**  *generated with [DocToc](https://github.com/thlorenz/doctoc)*\n\n',
    ].join('\n')
    const end =
      '\n\n<!-- END doctoc generated TOC please keep comment here to allow auto update -->\n'
    const source = `${head}    - [Deep](#deep)\n- [On [a](b)](#on-a)${end}${body}`
    expect(update(source)).toBe(head + list + end + body)
    expect(update(source, { title: 'Index' })).toContain(`UPDATE -->\n\n**Index**\n\n${list}${end}`)
  })

  test('leaves a list that is right, whatever blank lines are around it', () => {
    const source = `<!-- toc -->\n${list}\n<!-- tocstop -->\n${body}`
    expect(update(source)).toBe(source)
  })

  test('removes the list when no heading is left', () => {
    expect(update(filled(list))).toBe('<!-- toc -->\n\n<!-- tocstop -->\n')
  })

  test('works in a quote, a list item and a block of HTML', () => {
    const indented = (text, prefix) => text.replace(/^(?=.*\n)/gm, prefix).replace(/ +$/gm, '')
    expect(update(indented(empty, '> ') + body)).toBe(indented(filled(list), '> ') + body)
    expect(update(`1. x\n${indented(empty, '   ')}${body}`)).toBe(
      `1. x\n${indented(filled(list), '   ')}${body}`,
    )
    expect(update(`<details>\n${empty}</details>\n${body}`)).toBe(
      `<details>\n${filled(list)}</details>\n${body}`,
    )
    expect(update(filled('<details>\n</details>') + body)).toBe(
      filled(`<details>\n\n${list}\n\n</details>`) + body,
    )
  })

  test.each([
    '```\n<!-- toc -->\n```\n',
    '    <!-- toc -->\n',
    'Write `<!-- toc -->` there.\n',
    '<pre>\n<!-- toc -->\n</pre>\n',
    '{/* toc */}\n',
  ])('takes no marker from %j', (source) => expect(update(source + body)).toBe(source + body))

  test.each([
    ['a\n\n<!-- tocstop -->\n', 3, 'no opening marker'],
    ['<!-- START doctoc -->\n\n- [A](#a)\n', 1, 'never closed'],
    [`<!-- toc -->\n${empty}`, 2, 'line 1 is still open'],
    [`${empty}\n<!-- tocstop -->\n`, 4, 'two closing markers'],
    ['<div>\n<!-- toc -->\n- [A](#a)\n```\n<!-- tocstop -->\n', 2, 'would swallow'],
    ['<!-- toc -->\n> <!-- tocstop -->\n', 2, 'not in the same quote'],
  ])('refuses %j, naming the line', (source, line, reason) => {
    expect(() => updateToc(source + body, { path: 'a.md' })).toThrow(
      expect.objectContaining({
        code: 'unbalanced-markers',
        message: expect.stringMatching(`^a.md:${line}: .*${reason}`),
      }),
    )
  })
})

describe('under a Contents heading', () => {
  test.each([
    '## Contents',
    '# Table of contents:',
    '## 📚 TOC <!-- omit in toc -->',
    'Contents\n---',
    '<h2>Contents</h2>',
  ])('puts the list under %j', (heading) =>
    expect(update(`${heading}\n${body}`)).toBe(`${heading}\n\n${list}\n${body}`),
  )

  test.each(['## Content', '## `toc`', '## toc()', '## Package contents', '> ## Contents'])(
    'does not take %j for one',
    (heading) => expect(update(`${heading}\n${body}`)).toBe(`${heading}\n${body}`),
  )

  test('replaces a list of links where it stands', () => {
    const around = (inside) => `## Contents\n\nFirst.\n\n${inside}\n\nLast.\n${body}`
    expect(update(around('1. **[Old](#old)**\n   * 1.1 [Older](#older)'))).toBe(
      around('1. **[A](#a)**\n   * 1.1 [B](#b)'),
    )
  })

  test('keeps a list that is no table of contents, and sets markers between the two', () => {
    const own = '\n- Nuts\n- Bolts\n'
    expect(update(`## Contents\n${own}${body}`)).toBe(`## Contents\n\n${filled(list)}${own}${body}`)
  })

  test('gives way to markers', () => {
    expect(update(`## Contents\n\n# T\n${empty}${body}`)).toBe(
      `## Contents\n\n# T\n${filled(list)}${body}`,
    )
  })

  test('lists the headings above it under `all`, but not itself', () => {
    expect(update('# T\n\n## Contents', { all: true })).toBe('# T\n\n## Contents\n\n- [T](#t)')
  })
})

describe('insert', () => {
  test.each([
    ['an h1', 'Badges\n\n# T\n'],
    ['a setext title', 'T\n=\n'],
    ['front matter', '---\ntitle: T\n---\n'],
    ['a centred title', '<div align="center">\n\n# T\n\nMotto\n\n</div>\n'],
    ['a raw title', '<h1 align="center">\n\nT\n\n</h1>\n'],
  ])('puts markers after %s', (_, title) => {
    expect(update(title + body, { insert: true })).toBe(`${title}\n${filled(list)}${body}`)
  })

  test('puts markers at the top when there is no title', () => {
    expect(update('## A\n## C\n', { insert: true })).toBe(
      `${filled('- [A](#a)\n- [C](#c)')}\n## A\n## C\n`,
    )
  })

  test('writes MDX comments, after the imports', () => {
    expect(update(`import a from 'a'\n${body}`, { insert: true, path: 'a.MDX' })).toBe(
      `import a from 'a'\n\n{/* toc */}\n\n${list}\n\n{/* tocstop */}\n${body}`,
    )
  })

  test('is off by default, and adds nothing when there is nothing to list', async () => {
    const none = { splices: [], status: 'no-place' }
    expect(await planUpdate(`# T\n${body}`)).toEqual(none)
    expect(await planUpdate('# T\n', { insert: true })).toEqual(none)
  })
})

describe('title', () => {
  test('is set in bold, as text, and replaces the last one', () => {
    const first = update(empty + body, { title: 'In <this> page' })
    expect(first).toBe(filled(`**In \\<this> page**\n\n${list}`) + body)
    expect(update(first)).toBe(first)
    expect(update(first, { title: '_Index_' })).toBe(filled(`_Index_\n\n${list}`) + body)
    expect(update(first, { title: '' })).toBe(filled(list) + body)
  })

  test.each([
    ['## <script>', '## \\<script>'],
    ['_<!-- tocstop -->_', '_\\<!-- tocstop -->_'],
    ['snake_case', '**snake_case**'],
    ['*snake_case*', '*snake_case*'],
  ])('keeps the words of %j as text, and knows them for a title later', (title, line) => {
    const first = update(empty + body, { title })
    expect(first).toBe(filled(`${line}\n\n${list}`) + body)
    expect(update(first, { title: '' })).toBe(filled(list) + body)
  })

  test('takes its slug when it is a heading', () => {
    expect(update(`${empty}\n## A\n`, { title: '## A' })).toBe(
      `${filled('## A\n\n- [A](#a-1)')}\n## A\n`,
    )
  })

  test.each(['**Do not edit.**', 'Some words', 'Words and\n**bold**'])(
    'never replaces %j',
    (prose) => {
      expect(update(filled(`${prose}\n\n${list}`) + body, { title: 'T' })).toBe(
        filled(`${prose}\n\n**T**\n\n${list}`) + body,
      )
    },
  )
})

test('obeys DOCTOC SKIP, unless it is in code', async () => {
  const skipped = await planUpdate(`<!-- DOCTOC SKIP -->\n<!-- tocstop -->\n${body}`)
  expect(skipped).toEqual({ splices: [], status: 'skipped' })
  expect(update(`\`<!-- DOCTOC SKIP -->\`\n\n${empty}${body}`)).toContain(list)
})

test('leaves out a heading whose ID on GitHub is empty', () => {
  const result = update(`${empty}\n## 🎉\n\n## ![Logo](a.png)\n\n## A\n`)
  expect(listOf(result)).toEqual([
    [1, 'Logo', '-1'],
    [1, 'A', 'a'],
  ])
})

test('takes the options of lists and outlines', () => {
  expect(update(empty + body, { bullet: '*', minDepth: 3 })).toBe(filled('* [B](#b)') + body)
  expect(update(empty + body, { ordered: true, prefix: 'x-' })).toBe(
    filled('1. [A](#x-a)\n   1. [B](#x-b)') + body,
  )
  expect(update(empty + body, { numbered: true, skip: 'a' })).toBe(filled('- [1 B](#b)') + body)
})

test.each(['\r\n', '\r'])('keeps a byte order mark and %j', (end) => {
  const saved = (text) => `\ufeff${text.trimEnd().replaceAll('\n', end)}`
  expect(update(saved(`# T\n${body}`), { insert: true })).toBe(
    saved(`# T\n\n${filled(list)}${body}`),
  )
})

test('does not rewrite a right list for its mixed line ends', () => {
  const source = filled(list).replace('(#a)\n', '(#a)\r\n') + body
  expect(update(source)).toBe(source)
})

test('takes each ID from a shared scope once, though a rare entity makes it read twice', async () => {
  const { splices } = await planUpdate(`${empty}## Caf&eacute;\n`, { scope: createIdScope() })
  expect(splices[0].text).toContain('[Café](#café)')
})

test('refuses bytes, wrong options and languages that have no place for a list', () => {
  expect(() => updateToc(Buffer.from('# A'))).toThrow('decode bytes first')
  expect(() => updateToc('', { bullet: '•' })).toThrow('option "bullet" must be')
  expect(() => updateToc('', { title: 'a\nb' })).toThrow('one line of text')
  expect(() => updateToc('', { path: 'a.unheard-of' })).toThrow('cannot tell the language')
})
