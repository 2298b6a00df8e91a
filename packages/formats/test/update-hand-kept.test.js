import { editOutline, updateToc } from '@tocsmith/formats'
import { planUpdate } from '@tocsmith/formats/internal'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { listOf } from './update-lists.js'

const headings = (titles) =>
  titles
    .split(', ')
    .map((title) => `\n${title}\n`)
    .join('')
const under = (list, titles) => `# T\n\n## Contents\n\n${list}\n${headings(titles)}`
const between = (list, titles, [start, stop] = ['toc', '/toc']) =>
  `# T\n\n<!-- ${start} -->\n${list}\n<!-- ${stop} -->\n${headings(titles)}`

function update(source, options) {
  const result = updateToc(source, options)
  expect(updateToc(result, options)).toBe(result)
  return result
}

describe.each([under, between])('a list %o', (page) => {
  test.each([
    ['*   [A](#a)\n    *   [B](#b)'],
    ['  1. [A](#a)\n\t1) [B](#b)'],
    ['+ **[A](<#a> "Go")**\n\n  + <a href="#user-content-b">B</a>'],
    ['- [1. A](#A)\n  - [7.7. `B`](#%62)'],
    ['- [&#65;](a.md#a)\n  - [Own words](#b)'],
    ['- [T](#t)\n  - [A](#a)\n    - [B](#b)'],
  ])('is up to date as %j', (list) => {
    const source = page(list, '## A, ### B')
    expect(update(source, { path: 'a.md' })).toBe(source)
  })

  // prettier-ignore
  test.each([
    ['wide bullets', '*   [A](#a)\n    *   [B](#b)', '*   [A](#a)\n    *   [B](#b)\n*   [C](#c)\n    *   [D](#d)'],
    ['one number', '  1. [A](#a)\n  1. [C](#c)\n     - [D](#d)', '  1. [A](#a)\n     - [B](#b)\n  1. [C](#c)\n     - [D](#d)'],
    ['counting', '1) [C](#c)\n\t1) [D](#d)', '1) [A](#a)\n\t1) [B](#b)\n2) [C](#c)\n\t1) [D](#d)'],
    ['blank lines', '- [A](#a)\n  - [B](#b)\n\n- [X](#x)\n\n- [Y](#y)', '- [A](#a)\n  - [B](#b)\n\n- [C](#c)\n  - [D](#d)'],
    ['section numbers', '- [1. C](#c)\n  - [1.1 D](#d)', '- [1. A](#a)\n  - [1.1 B](#b)\n- [2. C](#c)\n  - [2.1 D](#d)'],
    ['emphasis', '- **[A](#a)**\n  - [B](<#b>)', '- **[A](#a)**\n  - [B](<#b>)\n- **[C](#c)**\n  - [D](<#d>)'],
    ['descriptions', '- [C](#c): last\n  and more\n- [A](#a): first\n  - [B](#b)', '- [A](#a): first\n  - [B](#b)\n- [C](#c): last\n  and more\n  - [D](#d)'],
  ])('keeps its %s through an update', (_, old, list) => {
    const titles = '## A, ### B, ## C, ### D'
    expect(update(page(old, titles))).toBe(page(list, titles))
  })

  test.each([
    [{ bullet: '+' }, '+ [A](#a)\n  + [B](#b)'],
    [{ ordered: true }, '1. [A](#a)\n   1. [B](#b)'],
    [{ numbered: true }, '* [1 A](#a)\n  * [1.1 B](#b)'],
    [{ maxDepth: 2 }, '* [A](#a)'],
  ])('obeys %j', (options, list) => {
    const titles = '## A, ### B'
    expect(update(page('* [A](#a)\n  * [B](#b)', titles), options)).toBe(page(list, titles))
  })

  test('in reference style gets a definition for a new entry', () => {
    const source = `${page('* [A]', '## A, ## B')}\n[a]: #a\n[b]: /other\n`
    expect(update(source)).toBe(
      `${page('* [A]\n* [B][b-1]', '## A, ## B')}\n[a]: #a\n[b-1]: #b\n[b]: /other\n`,
    )
  })

  test('has the targets and the nesting of a new list after any change to the headings', () => {
    const outlines = fc.array(
      fc.tuple(fc.integer({ min: 2, max: 4 }), fc.constantFrom(...'ABCDEF')),
      { minLength: 1 },
    )
    const titlesOf = (outline) =>
      outline.map(([level, title]) => `${'#'.repeat(level)} ${title}`).join(', ')
    const fresh = (outline, options) =>
      updateToc(`<!-- toc -->\n${headings(titlesOf(outline))}`, options)
    const styles = fc.constantFrom({}, { ordered: true }, { bullet: '*' }, { gaps: 'fill' })
    fc.assert(
      fc.property(outlines, outlines, styles, (before, after, options) => {
        const old = /\n\n([^]*)\n\n<!--/.exec(fresh(before, options))[1]
        const rows = listOf(update(page(old, titlesOf(after)), { gaps: options.gaps }))
        const wanted = listOf(fresh(after, options))
        // A list without markers may keep a level left out.
        if (page === between) expect(rows).toEqual(wanted)
        else
          expect(
            wanted.map(([, , id]) => id).filter((id) => rows.some((row) => row[2] === id)),
          ).toEqual(rows.map(([, , id]) => id))
      }),
    )
  })
})

describe('a list without markers', () => {
  // prettier-ignore
  test.each([
    ['labels', '- [First](#a)\n- [Gone](#gone)\n- [Also](#also)', '## A, ## B', '- [First](#a)\n- [B](#b)'],
    ['other entries', '- [T](#t)\n- [A](#a)\n- [Guide](g.md)\n- [Note](#n)', '## A, <a id="n"></a> x, ## B', '- [T](#t)\n- [A](#a)\n- [B](#b)\n- [Guide](g.md)\n- [Note](#n)'],
    ['groups', '- Basics\n  - [A](#a)\n- More\n  - [C](#c)', '## A, ## B, ## C', '- Basics\n  - [A](#a)\n  - [B](#b)\n- More\n  - [C](#c)'],
    ['depth', '- [A](#a)\n- [B](#b)', '## A, ### a, ## B, ### b, ## C, ### c', '- [A](#a)\n- [B](#b)\n- [C](#c)'],
    ['run-in labels left out', '- [A](#a)', '## A, ###### Returns, ## B', '- [A](#a)\n- [B](#b)'],
    ['links by anchor', '- [First](#one)', '<a name="one"></a>, ## A, ## B', '- [First](#one)\n- [B](#b)'],
    ['description through a rewording', '- [A](#a)\n- [Old](#old): why', '## A, ## New', '- [A](#a)\n- [New](#new): why'],
  ])('keeps its %s', (_, old, titles, list) => {
    expect(update(under(old, titles))).toBe(under(list, titles))
  })

  test('gains a level that only one entry lacks', () => {
    const titles = '## A, ### a, ## B'
    expect(update(under('- [A](#a)\n- [B](#b)', titles))).toContain(
      '- [A](#a)\n  - [a](#a-1)\n- [B]',
    )
  })

  test('keeps a dead entry that has a description, and says so', async () => {
    const { splices, warnings } = await planUpdate(under('- [A](#a)\n- [X](#x): why', '## A'))
    expect([splices, warnings]).toEqual([
      [],
      [{ line: 3, message: expect.stringContaining('"X" leads nowhere') }],
    ])
  })

  test('is left alone if it was made for the IDs of another host', async () => {
    const list = [...'ABC'].map((title) => `- [${title}](#markdown-header-${title})`).join('\n')
    const { splices, warnings } = await planUpdate(under(list, '## A, ## B, ## C'))
    expect([splices, warnings[0].message]).toEqual([[], expect.stringContaining('set "slug"')])
  })

  test('follows an edit, and keeps a label that was never the title', async () => {
    const source = under('1. [First](#a): x\n2. [B](#b)\n3. [Site](/s)', '## A, ## B')
    const edit = (node, to) =>
      editOutline(source, { operation: 'rename', node, to }, { lang: 'md' })
    expect(await edit('a', 'Z')).toBe(
      under('1. [First](#z): x\n2. [B](#b)\n3. [Site](/s)', '## Z, ## B'),
    )
    expect(await edit('b', 'Z')).toBe(
      under('1. [First](#a): x\n2. [Z](#z)\n3. [Site](/s)', '## A, ## Z'),
    )
  })
})

test('between markers, a list gains every level but an h6 that it leaves out throughout', () => {
  const list = '- [A](#a)\n- [B](#b)'
  expect(listOf(update(between(list, '## A, ### X, ## B, ### Y')))).toHaveLength(4)
  const labelled = between(list, '## A, ###### X, ## B, ###### Y')
  expect(update(labelled)).toBe(labelled)
  expect(listOf(update(labelled, { maxDepth: 6 }))).toHaveLength(4)
})

test('between markers, a label follows its title', () => {
  expect(update(between('- [setup](#setup)', '## Setup!'))).toContain('- [Setup!](#setup)')
  expect(update(between('- [Old](#x)', '## New {#x}'), { headingIds: true })).toContain('[New](#x)')
})

describe('never a second list', () => {
  test.each([
    ['TOC depthFrom:2 depthTo:2 updateOnSave:true', '/TOC'],
    ['TOC START min:1 max:2 link:true', 'TOC END'],
    ['mdformat-toc start --slug=github --maxlevel=2', 'mdformat-toc end'],
  ])('fills <!-- %s --> to its depth', (...markers) => {
    const titles = '## A, ### B, ## C'
    expect(update(between('* [A](#a)', titles, markers))).toBe(
      between('* [A](#a)\n* [C](#c)', titles, markers),
    )
  })

  test.each([
    ['TOC', 'TOC'],
    ['ts', 'te'],
    ['toc', 'end toc'],
    ['BEGIN TOC', 'END TOC'],
    ['MarkdownTOC autolink="true"', '/MarkdownTOC'],
    ['vim-markdown-toc GFM', 'vim-markdown-toc'],
    ["markdown-toc start - Don't edit this section", 'markdown-toc end'],
  ])('fills <!-- %s --> and <!-- %s -->', (...markers) => {
    const page = (list) => between(list, '## A, ## C', markers)
    expect(update(page('* [A](#a)'), { insert: true })).toBe(page('* [A](#a)\n* [C](#c)'))
  })

  test('takes a lone remark for no marker', () => {
    const source = `<!-- TOC is made by the site -->\n<!-- end toc of the old kind -->\n${headings('## A')}`
    expect(update(source)).toBe(source)
  })

  test.each([
    '[[_TOC_]]',
    '[TOC]',
    '[[toc]]',
    '* here\n{:toc}',
    '## Contents\n\n[A](#a) | [B](#b)',
    '## Contents\n\nOne:\n\n- [A](#a)\n\nTwo:\n\n- [B](#b)',
    '<ol><li><a href="#a">A</a><li><a href="#b">B</a><li><a href="#c">C</a></ol>',
  ])('leaves %j alone', async (own) => {
    const plan = await planUpdate(`# T\n\n${own}\n${headings('## A, ## B, ## C')}`, {
      insert: true,
    })
    expect(plan).toEqual({ splices: [], status: 'own-list' })
  })

  test('adopts a list under no heading, but only in a file that is asked for', async () => {
    const page = (list) => `# T\n\nIntro.\n\n${list}\n${headings('## A, ## B, ## C')}`
    const source = page('* [A](#a)\n* [B](#b)')
    expect(update(source, { insert: true })).toBe(page('* [A](#a)\n* [B](#b)\n* [C](#c)'))
    expect(await planUpdate(source, {}, { unasked: true })).toEqual({
      splices: [],
      status: 'own-list',
    })
  })

  test.each([
    ['### TOC\n\nThe theme shows one.\n\n## B', 'no-place'],
    ['### TOC\n\n#### Its depth\n\n## B', 'no-place'],
    ['## Contents\n\n## B', 'placed'],
  ])('in a folder, %j is %s', async (section, status) => {
    expect(await planUpdate(`# T\n\n## A\n\n${section}\n`, {}, { unasked: true })).toMatchObject({
      status,
    })
  })
})

test('a new list does not part a title from its kramdown attributes', () => {
  expect(update('# T\n{: .no_toc }\n\n## A\n', { insert: true })).toContain(
    '# T\n{: .no_toc }\n\n<!-- toc -->',
  )
  expect(update('## Contents\n{: .no_toc }\n\n## A\n')).toContain('{: .no_toc }\n\n- [A](#a)\n')
})

test('a Git conflict is refused with its line, unless it is an example in code', () => {
  const conflict = '<<<<<<< HEAD\nTwo.\n=======\nThree.\n>>>>>>> topic\n'
  expect(() => updateToc(`<!-- toc -->\n\n## A\n\n${conflict}`)).toThrow(
    'line 5: an unresolved Git conflict',
  )
  expect(update(`<!-- toc -->\n\n## A\n\n~~~\n${conflict}~~~\n`)).toContain('- [A](#a)')
})

describe("a generator's ways", () => {
  const text = '<!-- toc -->\n\n## A\n\n### B\n\n#### C\n\n## D\n'

  test('MkDocs nests a new list by four spaces', () => {
    const result = update(text, { slug: 'mkdocs' })
    expect(result).toContain('- [A](#a)\n    - [B](#b)\n        - [C](#c)\n- [D](#d)\n')
  })

  test("mdBook's lone marker is left to its preprocessor", () => {
    expect(updateToc(text, { slug: 'mdbook' })).toBe(text)
  })
})

test('an HTML page with a Git conflict is refused, unless it only shows one', () => {
  const conflict = '\n<<<<<<< ours\n<h2>A</h2>\n=======\n<h2>B</h2>\n>>>>>>> theirs\n'
  expect(() => updateToc(conflict, { lang: 'html' })).toThrow('Git conflict')
  expect(updateToc(`<pre>${conflict}</pre>`, { lang: 'html' })).toContain('id="a"')
})

test('a link keeps its title while its entry is for the same heading', () => {
  const list = '- [A](#old "Why A")\n- [Gone](#gone "Why gone")'
  expect(update(between(list, '## A, ## B'))).toBe(
    between('- [A](#a "Why A")\n- [B](#b)', '## A, ## B'),
  )
})

test("a list that goes deeper than another writer's marker says keeps its depth", () => {
  const page = between('- [A](#a)\n    - [B](#b)', '## A, ### B, #### C', ['TOC depthTo:2', '/TOC'])
  expect(update(page)).toBe(page)
})
