import { spawnSync } from 'node:child_process'
import { readSection, searchSections } from '@tocsmith/formats'
import { parseQuery } from '@tocsmith/formats/internal'
import fc from 'fast-check'
import remarkParse from 'remark-parse'
import { unified } from 'unified'
import { describe, expect, test } from 'vitest'
import { findProgram, isMissing } from '../../../test/tools.js'

const md = { lang: 'markdown' }
const failure = (promise) =>
  promise.then(
    () => expect.unreachable(),
    (error) => error,
  )

describe('naming a section', () => {
  const guide = [
    '# Install',
    '## Linux',
    'apt',
    '## TCP/IP',
    '# Use',
    '## Linux',
    '> # Use',
    '## What’s new',
    '# Linux',
    '',
  ].join('\n')
  const lineOf = async (name, text = guide) => (await readSection(text, name, md)).line

  test.each([
    ['linux-1', 6],
    ['#linux', 2],
    ['Install/Linux', 2],
    ['use/LINUX', 6],
    ['/Linux', 9],
    ['TCP/IP', 4],
    ['Install/TCP/IP', 4],
    [':3', 2],
    [':4', 4],
    [':7', 6],
    ['Use', 5],
    ["what's new", 8],
  ])('%s is the section at line %i', async (name, line) => {
    expect(await lineOf(name)).toBe(line)
  })

  test('lists the candidates of an ambiguous name', async () => {
    expect(await failure(lineOf('Linux'))).toMatchObject({
      code: 'ambiguous-section',
      reason:
        '"Linux" names 3 sections; use one of: "Install/Linux" (line 2), "Use/Linux" (line 6), "/Linux" (line 9)',
    })
  })

  test('does not let an ID silently win over the title of another section', async () => {
    const { reason } = await failure(lineOf('run', '# run\n# run\n'))
    expect(reason).toContain('"#run" (line 1), "run-1" (line 2)')
  })

  test('suggests the name that a slip meant', async () => {
    expect((await failure(lineOf('Instal'))).reason).toContain('did you mean "Install"?')
    expect((await failure(lineOf(':99'))).reason).toBe('no section holds line 99')
    expect((await failure(lineOf(''))).code).toBe('unknown-section')
  })

  test('offers for each candidate a name that picks it', async () => {
    const title = fc.constantFrom('a', 'A', 'a/a', '/a', 'a-1', '#a', ':1', 'b')
    const heading = fc.tuple(
      fc.integer({ min: 1, max: 3 }),
      title,
      fc.constantFrom('', ' id=a'),
      fc.constantFrom('', '\n'),
    )
    await fc.assert(
      fc.asyncProperty(fc.array(heading, { minLength: 2 }), title, async (headings, name) => {
        const text = headings
          .map(([n, words, id, end]) => `<h${n}${id}>${words}</h${n}>${end}`)
          .join('')
        const { code, reason } = await readSection(text, name, { lang: 'html' }).catch(
          (error) => error,
        )
        if (typeof code !== 'string' || code === 'unknown-section') return
        const offered = [...reason.matchAll(/"([^"]+)" \(line (\d+)\)/g)]
        expect(new Set(offered.map(([, pick]) => pick)).size).toBe(Math.max(offered.length, 2))
        for (const [, pick, line] of offered) {
          expect((await readSection(text, pick, { lang: 'html' })).line).toBe(Number(line))
        }
      }),
    )
  })

  test('shows ten of 100,000 equal titles', async () => {
    const { reason } = await failure(lineOf('A', '# A\n'.repeat(100_000)))
    expect(reason).toMatch(/"a-9" \(line 10\), and 99990 more$/)
  })
})

describe('the text of a section', () => {
  test.each([
    ['markdown', '## A ##\r\n', 'x\r\n### B\r\n', '## C\r\n'],
    ['markdown', 'A\nlong one\n---\n', '\nx\n', '# C\n'],
    ['markdown', '<h2>\nA\n</h2>\n', '\nx\n\n', '## C\n'],
    ['rest', '.. _label:\n\n===\n A\n===\n', '\nx\n\n', '===\n C\n===\n'],
    ['asciidoc', '[#one]\nAaaa\n----\n', 'x\n\n', '== C\n'],
    ['asciidoc', '== A\n', 'x\n\n', '== C\n'],
    ['latex', '\\section[{a}]{A\n  \\emph{b}}\n', 'x\n', '\\section{C}\n'],
    ['html', '<h2>A</h2>', '<p>x<h3>B</h3>', '<h2>C</h2>'],
    ['html', '  <h2>A</h2>\n', '<p>x\ny</p>', '<h2>C</h2>\n'],
    ['org', '* TODO A :tag:\n', 'x\n** B\n', '* C\n'],
    ['python', '@cache\ndef a():\n', '    return 1\n', 'x = 2\n'],
  ])('is its heading and its body in %s: %j', async (lang, heading, body, rest) => {
    const section = await readSection(`\ufeff${heading}${body}${rest}`, ':1:1', { lang })
    expect(section).toMatchObject({ text: heading + body, body })
  })

  test('refuses options that only concern lists, and bytes', async () => {
    expect((await failure(readSection('# A', 'a', { ...md, maxDepth: 1 }))).code).toBe(
      'invalid-option',
    )
    expect((await failure(readSection(Buffer.from('# A'), 'a', md))).code).toBe('invalid-input')
  })
})

describe('code blocks', () => {
  const codeOf = async (text, lang) => (await readSection(text, ':1', { lang })).code

  test('are those that remark finds in Markdown', async () => {
    const line = fc.tuple(
      fc.constantFrom('', '', ' ', '  ', '> ', '- ', '>  ', '1. ', '   '),
      fc.constantFrom('```', '```sh', '````', '~~~ py x', '~~~', 'a', '  b', 'c\td'),
    )
    const parser = unified().use(remarkParse)
    await fc.assert(
      fc.asyncProperty(fc.array(line, { maxLength: 12 }), async (lines) => {
        const text = `# A\n${lines.map((parts) => `${parts.join('')}\n`).join('')}`
        const fences = (node) =>
          node.type === 'code' && /[`~]/.test(text[node.position.start.offset])
            ? [node]
            : (node.children ?? []).flatMap(fences)
        const expected = fences(parser.parse(text)).map(({ lang, value, position }) => ({
          lang: lang ?? undefined,
          line: position.start.line + 1,
          text: value && `${value.replace(/\n$/, '')}\n`,
        }))
        expect(await codeOf(text, 'markdown')).toEqual(expected)
      }),
    )
  })

  test('keep the tabs of a Makefile in a list item', async () => {
    const [{ text }] = await codeOf('# A\r\n- ```make\r\n  all:\r\n  \tcc\r\n  ```\r\n', 'markdown')
    expect(text).toBe('all:\n\tcc\n')
  })

  test('are not mistaken for underlines or found in comments in AsciiDoc', async () => {
    const text =
      '= T\n\nPart\n----\n\n////\n----\nno\n----\n////\n\n[source,ruby]\n.Title\n----\nputs 1 # <1>\n----\n\n====\n[,sh]\nls\n\n====\n\n```js\nf()\n```\n'
    expect(await codeOf(text, 'asciidoc')).toEqual([
      { lang: 'ruby', line: 15, text: 'puts 1\n' },
      { lang: 'sh', line: 20, text: 'ls\n' },
      { lang: 'js', line: 25, text: 'f()\n' },
    ])
  })

  test('are absent from a language that has none', async () => {
    expect(await codeOf('A {{{1\n```\nx\n```\n', 'fmr')).toBeUndefined()
  })

  const pandoc = findProgram('pandoc')
  test.skipIf(isMissing('pandoc', pandoc)).each([
    [
      'org',
      'org',
      '* A\n#+begin_comment\n#+begin_src sh\nno\n#+end_src\n#+end_comment\n** B\n  #+BEGIN_SRC python :results output\n  if a:\n      b\n  ,* c\n  #+END_SRC\n',
    ],
    [
      'rest',
      'rst',
      'A\n=\n\n.. note::\n\n   .. code-block:: python\n      :linenos:\n\n      if a:\n\n          b\n\n.. hidden::\n\n.. not this::\n\n   no\n\n- Run::\n\n    ls\n\n  Prose.\n',
    ],
    [
      'latex',
      'latex',
      '\\section{A}\n% \\begin{verbatim}\n\\begin{minted}[linenos]{python}\na % b\n\\end{minted}\n\\begin{verbatim}\n c\n\\end{verbatim}\n',
    ],
    [
      'wiki',
      'mediawiki',
      '= A =\n<!-- <source>no</source> -->\n<syntaxhighlight lang="python">\na < b\n</syntaxhighlight>\n',
    ],
    ['dokuwiki', 'dokuwiki', '====== A ======\n\n<code python>\na < b\n</code>\n'],
    ['vimwiki', 'vimwiki', '= A =\n{{{class="brush: python"\na\n  b\n}}}\n'],
    ['txt2tags', 't2t', '= A =\n\n\n\n```\na\n```\n'],
    [
      'html',
      'html',
      '<h1>A</h1><!-- <pre> --><pre><code class="language-python"><b>a</b> &lt; b\n  c</code></pre>',
    ],
    ['pandoc', 'markdown', '# A\n\n``` {.python}\na\n```\n'],
  ])('are those that Pandoc finds in %s', async (lang, from, input) => {
    const expected = []
    JSON.parse(spawnSync(pandoc, ['-f', from, '-t', 'json'], { input }).stdout, (_, node) => {
      if (node?.t === 'CodeBlock') expected.push(node.c[1].replace(/^\n/, '').trimEnd())
      return node
    })
    const blocks = await codeOf(input, lang)
    expect(blocks.map(({ text }) => text.trimEnd())).toEqual(expected)
    expect(blocks[0].lang).toBe(lang === 'txt2tags' ? undefined : 'python')
  })

  test.each([
    'markdown',
    'org',
    'rest',
    'asciidoc',
    'latex',
    'html',
    'wiki',
    'dokuwiki',
    'vimwiki',
  ])('survive thousands of unclosed openings in %s', async (lang) => {
    const heading =
      {
        markdown: '# A',
        org: '* A',
        rest: 'A\n=',
        latex: '\\section{A}',
        html: '<h1>A</h1>',
        dokuwiki: '== A ==',
      }[lang] ?? '= A ='
    const body = '\n#+begin_src\n[source]\n<code <source x\n\\begin{minted}[\nx::\n{{{\n'.repeat(
      30_000,
    )
    expect((await readSection(`${heading}\n${body}`, ':1', { lang })).body).toBe(body)
  })
})

describe('searching', () => {
  const menu =
    'Eat spam.\n\n# Lunch\nspam\n## Hot\nham and eggs\nham\n## Cold\nbacon, HAM\n# Dinner\nham spam\nIt does not\n'
  const paths = async (query, options, text = menu) =>
    (await searchSections(text, query, { ...md, ...options })).map(({ titles }) => titles.join('/'))

  test.each([
    ['spam', ['', 'Lunch', 'Dinner']],
    ['spam AND ham', ['Dinner']],
    ['*spam and ham', ['Lunch/Hot', 'Dinner']],
    ['ham not *Lunch', ['Dinner']],
    ['ham and not eggs', ['Dinner']],
    ['not spam not bacon', ['Lunch/Hot']],
    ['*Eat', ['']],
    ['ham and\\ eggs', ['Lunch/Hot']],
    ['^ham$|bacon', ['Lunch/Hot', 'Lunch/Cold']],
    ['does not', ['Dinner']],
    ['\\p{Lu}{3}', ['Lunch/Cold']],
    ['bacon\\,', ['Lunch/Cold']],
    ['eggs\\sham', []],
  ])('finds %s', async (query, expected) => {
    expect(await paths(query)).toEqual(expected)
  })

  test('ignores case when asked to', async () => {
    expect(await paths('ham and BACON', { ignoreCase: true })).toEqual(['Lunch/Cold'])
  })

  test('points at the first match, which a section that inherits has not', async () => {
    expect(await searchSections('# A\nx y\ny\n## B\n', '*y', md)).toEqual([
      {
        id: 'a',
        titles: ['A'],
        line: 1,
        column: 1,
        endLine: 4,
        count: 2,
        match: { line: 2, column: 3 },
      },
      { id: 'b', titles: ['A', 'B'], line: 4, column: 1, endLine: 4, count: 0 },
    ])
  })

  test('gives what follows a method to its class', async () => {
    const text = 'class A:\n    def f(self):\n        pass\n    log(size)\nlog(size)\n'
    expect(await paths('size', { lang: 'python' }, text)).toEqual(['', 'A'])
  })

  test('tells apart the sections of a page on one line', async () => {
    expect(await paths('b', { lang: 'html' }, '<h1>X</h1>a<h2>Y</h2>b<h1>Z</h1>c')).toEqual(['X/Y'])
  })

  test('refuses paths beyond the depth limit', async () => {
    const text = Array.from({ length: 600 }, (_, index) => `a {{{${index + 1}\n`).join('')
    expect((await failure(paths('a', { lang: 'fmr' }, text))).code).toBe('limit-exceeded')
  })

  test('reads any query as terms, or refuses it as an invalid option', () => {
    const piece = fc.constantFrom(
      ...'and NOT not * \\ ( ) [ ] { a 😀 \\p{L} |'.split(' '),
      ' ',
      ' ',
      '\t',
      '\n',
    )
    fc.assert(
      fc.property(fc.string({ unit: piece, maxLength: 15 }), (query) => {
        let terms
        try {
          terms = parseQuery(query)
        } catch (error) {
          return error.code === 'invalid-option'
        }
        return terms.length > 0 && terms.every(({ pattern }) => pattern.source !== '(?:)')
      }),
      { numRuns: 3000 },
    )
  })

  test('reads back the terms that a query was made of', () => {
    const term = fc.record({
      source: fc.constantFrom('a', 'a  b', 'sand', 'nothing', 'a[ ]and b', '\\*', 'a\\\\'),
      negated: fc.boolean(),
      inherited: fc.boolean(),
    })
    fc.assert(
      fc.property(fc.array(term, { minLength: 1 }), (terms) => {
        const query = terms
          .map(
            (each) => `${each.negated ? 'Not' : 'and'} ${each.inherited ? '*' : ''}${each.source}`,
          )
          .join('\t')
        expect(
          parseQuery(query).map(({ pattern, ...rest }) => ({ source: pattern.source, ...rest })),
        ).toEqual(terms)
      }),
    )
  })
})
