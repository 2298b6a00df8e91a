import { editOutline } from '@tocsmith/formats'
import { planEdit, readDocument } from '@tocsmith/formats/internal'
import { applySplices } from '@tocsmith/text'
import { describe, expect, it, test } from 'vitest'
import { run, warningsOf } from './edit-run.js'

/** Rows of a behaviour, a text, an edit, its other fields, the result, and any options. */
function gives(lang, rows) {
  it.each(rows.map(([name, ...row]) => [name, row]))(
    '%s',
    async (_, [source, edit, rest, expected, options]) => {
      expect(await run(lang, source, edit, rest, options)).toBe(expected)
    },
  )
}

const listed = (list, rest) => `<!-- toc -->\n\n${list}\n\n<!-- tocstop -->\n\n${rest}`

// prettier-ignore
describe('Markdown', () => gives('markdown', [
  ['front matter stays first', '---\na: 1\n---\n# A\n# B\n', 'up B', {}, '---\na: 1\n---\n# B\n# A\n'],
  ['a promoted section takes in its later siblings', '# T\n## A\n### a\n## B', 'promote /T/A', {}, '# T\n# A\n## a\n## B'],
  ['closing hashes follow the level', '## A ##\n', 'demote A', {}, '### A ###\n'],
  ['an underline changes its sign', 'Tea\n=====\n', 'demote Tea', {}, 'Tea\n-----\n'],
  ['an underlined title gets hashes below level 2', 'A\nb\n---\n', 'demote :1', {}, '### A b\n'],
  ['a heading is underlined where its new peers are', 'Tea\n---\n\n### Pot\n', 'promote Pot', {}, 'Tea\n---\n\nPot\n---\n'],
  ['a raw heading changes both tags', '<h2 align=center>A</h2>\n', 'demote A', {}, '<h3 align=center>A</h3>\n'],
  ['a sort only raises a section, and only to keep it a sibling', '# T\n###### B\n### C\n#### c\n### A\n', 'sort T', {}, '# T\n### A\n### B\n### C\n#### c\n'],
  ['a delete keeps a definition above prose', '# A\n\n[q]\n\n# B\n\n[q]: /q\nprose\n', 'delete B', {}, '# A\n\n[q]\n\n[q]: /q\n'],
  ['a delete keeps a definition in a quote', '# A\n\n[q]\n\n# B\n\n> [q]: /q\n\nprose\n', 'delete B', {}, '# A\n\n[q]\n\n[q]: /q\n'],
  ['a delete keeps what a footnote that stays needs', '# A\n\n[^1]\n\n# B\n\n[z]: /z\n\n[^1]: see [z]\n\n# C\n', 'delete B', {}, '# A\n\n[^1]\n\n[z]: /z\n\n[^1]: see [z]\n\n# C\n'],
  ['a quoted heading keeps its level', '# A\n> # Q\n', 'demote A', {}, '## A\n> # Q\n'],
  ['a blank line is added where one is needed', 'A\n=\n# B\nb\n', 'down A', {}, '# B\nb\n\nA\n=\n'],
  ['an anchor and an omit comment go with their heading', '# A\n\n<a id="b"></a>\n\n<!-- omit in toc -->\n# B\n', 'up :6', {}, '<a id="b"></a>\n\n<!-- omit in toc -->\n# B\n\n# A\n'],
  ['a title is text', '# A\n', 'rename A', { to: '*b* <i> #' }, '# \\*b\\* \\<i> \\#\n'],
  ['an underlined title starts no list', 'Tea\n---\n', 'rename Tea', { to: '1. Pot' }, '1\\. Pot\n-------\n'],
  ['a rename keeps the ID and comments', '# A {#x} <!-- omit in toc -->\n', 'rename x', { to: 'B' }, '# B {#x} <!-- omit in toc -->\n', { headingIds: true }],
  ['a rename keeps an ID that is not being read', '# A {#x}\n', 'rename :1', { to: 'B' }, '# B {#x}\n'],
  ['a rename keeps an anchor', '# <a name="x"></a> A\n', 'rename :1', { to: 'B' }, '# <a name="x"></a> B\n'],
  ['an empty heading takes a title', '##\n', 'rename :1', { to: 'B' }, '## B\n'],
  ['a new heading goes after the subsections', '# A\n\n## a\n\n# B\n', 'insert /A', { to: 'N' }, '# A\n\n## a\n\n# N\n\n# B\n'],
  ['a first heading goes at the end', 'text\n', 'insert', { to: 'N' }, 'text\n\n# N\n'],
  ['an empty text takes sections', '', 'insert', { text: '## A\n' }, '# A\n'],
  ['pasted sections take the level and the line ends', '# A\r\n', 'insert', { under: 'A', text: '\n### B\n#### C\n## D\n\n' }, '# A\r\n\r\n## B\r\n### C\r\n## D\r\n'],
  ['definitions stay at the end', '# A\n\n# B\n\n<!-- links -->\n\n[x]: u\n[^1]: a\n\n    b\n', 'up B', {}, '# B\n\n# A\n\n<!-- links -->\n\n[x]: u\n[^1]: a\n\n    b\n'],
  ['definitions move where each section has its own', '# A\n\n[a]: u\n\n# B\n\n[b]: u\n', 'up B', {}, '# B\n\n[b]: u\n\n# A\n\n[a]: u\n'],
  ['a delete keeps the definitions that others use', '# A\n\n[y]: u\n\n[x]: u\n\n[^n]: t\n\n# B\n[X][^n]\n', 'delete A', {}, '[x]: u\n\n[^n]: t\n\n# B\n[X][^n]\n'],
  ['a copy gets an ID of its own, and links to that', '# A {#x}\n[i](#x)\n', 'copy x', { before: 'x' }, '# A {#x-1}\n[i](#x-1)\n\n# A {#x}\n[i](#x)\n', { headingIds: true }],
  ['a copy leaves a code sample as it is', '# A\n`<p id="x">`', 'copy A', { after: 'A' }, '# A\n`<p id="x">`\n\n# A\n`<p id="x">`'],
]))

// prettier-ignore
describe('MDX', () => gives('mdx', [
  ['a delete keeps imports', "# A\n\nimport X from 'x'\n\n# B\n", 'delete A', {}, "import X from 'x'\n\n# B\n"],
  ['a copy does not repeat them', "# A\n\nimport X from 'x'\n\n<X />\n", 'copy A', { after: 'A' }, "# A\n\nimport X from 'x'\n\n<X />\n\n# A\n\n<X />\n"],
  ['a title is no expression', '# A\n', 'rename A', { to: '{a} <B>' }, '# \\{a} \\<B>\n'],
]))

// prettier-ignore
describe('sorting', () => gives('markdown', [
  ['puts capitals first, accents with their letter, and 9 before 10', '# a\n# Z\n# É\n# v10\n# v9', 'sort', {}, '# É\n# Z\n# a\n# v9\n# v10'],
  ['can ignore case, and keeps equal titles in order', '# b\n# B\n# a', 'sort', { ignoreCase: true }, '# a\n# b\n# B'],
  ['can reverse', '# b\n# c\n# a', 'sort', { reverse: true }, '# c\n# b\n# a'],
  ['can flip', '# b\n# c\n# a', 'sort', { flip: true }, '# a\n# c\n# b'],
  ['takes one level', '# T\n## B\n### z\n### y\n## A', 'sort T', {}, '# T\n## A\n## B\n### z\n### y'],
  ['takes all levels under the node', '# T\n## B\n### z\n### y\n## A\n# S\n## d\n## c', 'sort T', { deep: true }, '# T\n## A\n## B\n### y\n### z\n# S\n## d\n## c'],
  ['leaves Contents in its place', '# Contents\n\n- [B](#b)\n- [A](#a)\n\n# B\n# A\n', 'sort', {}, '# Contents\n\n- [A](#a)\n- [B](#b)\n\n# A\n# B\n'],
]))

test('a seed decides the shuffle', async () => {
  const source = [...'abcdefghijkl'].map((title) => `# ${title}\n`).join('')
  const shuffled = (seed) => run('md', source, 'sort', { shuffle: true, seed })
  expect(await shuffled(1)).toBe(await shuffled(1))
  expect(new Set([source, await shuffled(0), await shuffled(1)]).size).toBe(3)
})

// prettier-ignore
describe('links follow', () => gives('markdown', [
  ['in every form, but not in code', '# A\n[1](#a "t") [2](<#a>) <a href=\'#a\'>3</a> [4](#user-content-a) `[5](#a)`\n\n[6]: #a:~:text=x\n', 'rename A', { to: 'B' }, '# B\n[1](#b "t") [2](<#b>) <a href=\'#b\'>3</a> [4](#user-content-b) `[5](#a)`\n\n[6]: #b:~:text=x\n'],
  ['when they name their own file', '# A\n[1](x.md#a) [2](../d/x#a) [3](y.md#a) [4](//h/x.md#a)', 'rename A', { to: 'B' }, '# B\n[1](x.md#b) [2](../d/x#b) [3](y.md#a) [4](//h/x.md#a)', { path: 'd/x.md' }],
  ['in the letter case that GitHub forgives', '# A\n# B\n<a id=B></a>[1](#A) [2](#B)', 'rename :1', { to: 'B' }, '# B\n# B\n<a id=B></a>[1](#b) [2](#B)'],
  ['percent-encoded if they were', '# ä\n[1](#%C3%A4) [2](#ä)', 'rename ä', { to: 'ö' }, '# ö\n[1](#%C3%B6) [2](#ö)'],
  ['a duplicate that loses its suffix', '[1](#a-1)\n\n# A\n# A', 'delete :3', {}, '[1](#a)\n\n# A'],
  ['in the slug style that is set', '# A\n# B\n[1](#b)', 'rename B', { to: 'A' }, '# A\n# A\n[1](#a_1)', { slug: 'mkdocs' }],
]))

// prettier-ignore
describe('a table of contents', () => gives('markdown', [
  ['keeps its bullet and indentation', listed('* [A](#a)\n    * [B](#b)', '# A\n## B'), 'insert B', { to: 'C' }, listed('* [A](#a)\n    * [B](#b)\n    * [C](#c)', '# A\n## B\n\n## C')],
  ['keeps wide markers and its own labels', listed('*   [First](#a)\n*   [Second](#b)', '# A\n# B'), 'demote B', {}, listed('*   [First](#a)\n    *   [Second](#b)', '# A\n## B')],
  ['keeps a space before its bullets', '# TOC\n\n - [A](#a)\n - [B](#b)\n\n# A\n# B', 'up B', {}, '# TOC\n\n - [B](#b)\n - [A](#a)\n\n# B\n# A'],
  ['keeps its depth and its numbers', listed('1. [1 A](#a)\n1. [2 C](#c)', '# A\n## B\n# C'), 'up C', {}, listed('1. [1 C](#c)\n1. [2 A](#a)', '# C\n# A\n## B')],
  ['keeps the headings above it', `# T\n\n${listed('- [T](#t)\n  - [A](#a)', '## A')}`, 'rename T', { to: 'U' }, `# U\n\n${listed('- [U](#u)\n  - [A](#a)', '## A')}`],
  ['is not put between empty markers', '<!-- toc -->\n<!-- tocstop -->\n# A\n# B', 'up B', {}, '<!-- toc -->\n<!-- tocstop -->\n# B\n# A'],
  ['is not put under another Contents heading', '# Contents\n\n- [A](#a)\n\n# A\n# TOC\n# B', 'delete :1', {}, '# A\n# TOC\n# B'],
]))

test('a delete tells of the links that it leaves dead, but for those in the list', async () => {
  const source = listed('- [A](#a)\n- [B](#b)', '# A\n<a id="x"></a> x\n# B\n[1](#a)\n[2](#x)\n')
  expect(await warningsOf(source, 'delete A')).toEqual([
    { line: 8, message: 'the link to "#a" has lost its target' },
    { line: 9, message: 'the link to "#x" has lost its target' },
  ])
})

test('a copy tells of the ID that it changes', async () => {
  expect(await warningsOf('# A {#x}\n', 'copy x', { after: 'x' }, { headingIds: true })).toEqual([
    { line: 3, message: 'the ID "x" is in use, so the new section has "x-1"' },
  ])
})

test('a list keeps its entry for an anchor', async () => {
  const source = listed('- [A](#a)\n  - [Option](#opt)', '# A\n\n<a name="opt"></a>An option.\n')
  expect(await run('md', source, 'rename A', { to: 'B' })).toBe(
    source.replace('[A](#a)', '[B](#b)').replace('# A', '# B'),
  )
  expect(await warningsOf(source, 'rename A', { to: 'B' })).toEqual([])
})

test.each([
  ['# A\n\n[1]: /a\n\n# B\n\n[1]: /b\n\n# C\n', 'up B', {}],
  ['# A\n\n[1]: /a\n', 'insert', { before: 'A', text: '# B\n\n[1]: /b\n' }],
])('tells when another definition of a label comes first in %j', async (source, edit, rest) => {
  const [{ message }] = await warningsOf(source, edit, rest)
  expect(message).toContain('[1] now leads to "/b" and not to "/a"')
})

// prettier-ignore
test.each([
  ['rest', 'Aa\n==\n\nSee `Bb`_, Bb_ and Aa_.\n\nBb\n==\n', 'rename Bb', { to: 'Cc' }, ['Bb', 'Bb']],
  ['rest', 'Aa\n==\n\nx_ :ref:`it <y>` z_\n\n.. _y:\n\nBb\n==\n\n.. _x: /x\n', 'delete Bb', {}, ['y']],
  ['rest', 'Aa\n==\n\nBb_\n\nBb\n==\n', 'up Bb', {}, []],
  ['asciidoc', '== A\n\n<<_b,it>> xref:_b[] <<_a>>\n\n== B\n', 'rename B', { to: 'C' }, ['_b', '_b']],
  ['latex', '\\section{A}\n\\ref{b}\n\\section{B}\\label{b}\n', 'delete B', {}, ['b']],
  ['latex', '\\section{A}\n\\ref{b}\n\\section{B}\\label{b}\n', 'rename B', { to: 'C' }, []],
  ['org', '* A\n[[*B][it]]\n* B\n', 'rename B', { to: 'C' }, ['B']],
  ['pandoc', '# A\n\n[it](#b)\n\n# B\n', 'rename B', { to: 'C' }, ['b']],
])('%s: in %j, "%s" tells of the references that it breaks', async (lang, source, edit, rest, names) => {
  const warnings = await warningsOf(source, edit, rest, { lang })
  expect(warnings.map(({ message }) => message)).toEqual(names.map((name) => `the link to "${name}" has lost its target`))
})

test('a plan has small splices, the IDs that change, and the new line', async () => {
  const source = listed('- [A](#a)\n- [A](#a-1)', '# A\n\none\n\n# A\n\ntwo\n')
  const document = await readDocument(source, { lang: 'md' })
  const plan = await planEdit(document, { operation: 'down', node: document.headings[0] })
  expect(plan).toMatchObject({ line: 12, warnings: [] })
  expect(Object.fromEntries(plan.ids)).toEqual({ a: 'a-1', 'a-1': 'a' })
  expect(plan.splices.map(({ text }) => text)).toEqual(['# A\n\ntwo', '# A\n\none'])
  expect(applySplices(source, plan.splices)).toContain('- [A](#a)\n- [A](#a-1)')
})

const nav = (...ids) =>
  `<!-- toc --><nav class="toc" aria-label="Table of contents"><ol>${ids.map((id) => `<li><a href="#${id}">${id}</a></li>`).join('')}</ol></nav><!-- tocstop -->`

// prettier-ignore
describe('HTML', () => gives('html', [
  ['sections on one line trade places', '<h2>A</h2>a<h3>a1</h3><h2>B</h2><p>b</p>', 'up B', {}, '<h2>B</h2><p>b</p><h2>A</h2>a<h3>a1</h3>'],
  ['a section element moves with its heading', '<main>\n <section id=a><header><h2>A</h2></header>a</section>\n <section><h2>B</h2></section>\n</main>', 'down A', {}, '<main>\n <section><h2>B</h2></section>\n <section id=a><header><h2>A</h2></header>a</section>\n</main>'],
  ['a subsection goes inside the element', '<section><h2>A</h2>a</section><section><h2>B</h2></section>', 'move B', { under: 'A' }, '<section><h2>A</h2>a<section><h3>B</h3></section></section>'],
  ['the footer and the scripts stay last', '<body><h2>A</h2>a<h2>B</h2>b<script></script><footer>f</footer></body>', 'up B', {}, '<body><h2>B</h2>b<h2>A</h2>a<script></script><footer>f</footer></body>'],
  ['the end of a sloppy page stays last', '<body><h2>A</h2><b><i>a</b></i><h2>B</h2>b\n</body>\n</html>\n', 'up B', {}, '<body><h2>B</h2>b<h2>A</h2><b><i>a</b></i>\n</body>\n</html>\n'],
  ['a delete keeps the indentation', '<div>\n  <h2>A</h2>\n  <p>a\n  <h2>B</h2>\n</div>', 'delete A', {}, '<div>\n  <h2>B</h2>\n</div>'],
  ['levels change in tags and in ARIA', '<H2 id=a>A</H2 ><p role=heading aria-level="3">B</p>', 'demote a', {}, '<H3 id=a>A</H3 ><p role=heading aria-level="4">B</p>'],
  ['a rename keeps the ID and the permalink', '<h2 id=a> A <em>b</em><a href="#a">¶</a></h2>', 'rename a', { to: '<C>' }, '<h2 id=a> &lt;C&gt;<a href="#a">¶</a></h2>'],
  ['a rename keeps a link around the title', '<h2 id=a><a href="#a">A</a></h2>', 'rename a', { to: 'B' }, '<h2 id=a><a href="#a">B</a></h2>'],
  ['a copy has IDs of its own', '<h2 id=a>A</h2><img id="f"><a href="#f">f</a>', 'copy a', { after: 'a' }, '<h2 id=a>A</h2><img id="f"><a href="#f">f</a>\n<h2 id=a-1>A</h2><img id="f-1"><a href="#f-1">f</a>'],
  ['the list follows', `${nav('a', 'b')}<h2 id=a>a</h2><h2 id=b>b</h2>`, 'up b', {}, `${nav('b', 'a')}<h2 id=b>b</h2><h2 id=a>a</h2>`],
]))

// prettier-ignore
test.each([
  ['latex', '\\section{A}\n\\appendix\n\\section{B}\n', 'up B', {}, '\\section{B}\n\\appendix\n\\section{A}\n'],
  ['latex', '\\section{A}\\label{a}\n', 'copy A', { under: 'A' }, '\\section{A}\\label{a}\n\\subsection{A}\\label{a-1}\n'],
  ['latex', '\\section{A}\n', 'insert A', { text: '\\chapter{B}\n\\section{C}' }, '\\section{A}\n\\section{B}\n\\subsection{C}\n'],
  ['rest', 'Aa\n==\n\nBb\n--\n', 'insert Bb', { text: 'Cc\n~~\n\nDd\n==' }, 'Aa\n==\n\nBb\n--\n\nCc\n--\n\nDd\n~~\n'],
  ['asciidoc', '[[a]]\n== A\n', 'copy a', { after: 'a' }, '[[a]]\n== A\n\n[[a-1]]\n== A\n'],
  ['pandoc', '# A\n', 'rename A', { to: "It's" }, "# It's\n"],
  ['python', 'class C:\n    @x\n    def b(s):\n        pass\n\n    def a(s):\n        pass\n', 'sort C', {}, 'class C:\n    def a(s):\n        pass\n\n    @x\n    def b(s):\n        pass\n'],
  ['js', 'function a() {}\n\nrun()\n\n// B.\nfunction b() {}\n', 'move b', { before: 'a' }, '// B.\nfunction b() {}\n\nfunction a() {}\n\nrun()\n'],
  ['json', '{\n  "b": 1,\n  "a": [\n  ]\n}\n', 'sort', {}, '{\n  "a": [\n  ],\n  "b": 1\n}\n'],
  ['yaml', 'l:\n  - a: x,\n  - b: y\n', 'down l/[0]', {}, 'l:\n  - b: y\n  - a: x,\n'],
  ['json', '{\n  "a": 1,\n  "b": 2\n}\n', 'delete b', {}, '{\n  "a": 1\n}\n'],
  ['json', '{\n  "a": 1,\n  "b": 2,\n  "c": 3\n}', 'move a', { after: 'c' }, '{\n  "b": 2,\n  "c": 3,\n  "a": 1\n}'],
])('%s: %j takes "%s"', async (lang, source, edit, rest, expected) => {
  expect(await run(lang, source, edit, rest)).toBe(expected)
})

// prettier-ignore
test.each([
  ['md', '# A\n###### B', 'demote A', {}, 'line 2: Markdown has no heading below level 6'],
  ['md', '# A', 'promote A', {}, 'no heading above level 1'],
  ['md', '# T\n## A\n# B', 'down A', {}, '"A" is already the last section under "T"'],
  ['md', '# A\n## B', 'move A', { under: 'B' }, '"A" cannot move into itself'],
  ['md', '# A\n# B\n```\n', 'up B', {}, 'would then not read "A" as a heading'],
  ['md', '# A\n> # Q', 'delete q', {}, 'in a quote or a list'],
  ['md', '<h1>A</h1><h1>B</h1>', 'up B', {}, 'shares a line'],
  ['mdx', '# A\n\n<Tabs>\na\n\n# B\n\n</Tabs>\n', 'up B', {}, 'only one end of the "<Tabs>" of lines 3 to 8'],
  ['md', '# A', 'rename A', { to: ' ' }, 'a title needs some text'],
  ['md', '# A', 'rename A', { to: '\x1b[31mB' }, 'cannot hold a control character'],
  ['md', '# A', 'insert A', { text: 'prose\n# B' }, 'must start with a heading'],
  ['html', '<div><h2>A</h2><p>a</div><h2>B</h2>', 'up B', {}, 'different parent elements'],
  ['html', '<main><h1>A</h1><h2>B</h2></main><aside><h3>C</h3></aside>', 'delete B', {}, 'its subsection "C"'],
  ['rest', 'Aa\n==\n\nBb\n--\n', 'demote Bb', {}, 'cannot skip a level'],
  ['python', 'def a(): pass\ndef b(): pass\n', 'demote b', {}, 'levels cannot be changed in Python'],
  ['python', 'if x:\n    def a(): pass\ndef b(): pass\n', 'up b', {}, 'indented differently'],
  ['json', '{\n"a": 1\n}', 'copy a', { after: 'a' }, 'cannot copy'],
  ['python', 'def a(): pass\n', 'rename a', { to: 'b' }, 'titles cannot be changed'],
  ['js', 'class A {\n  a() {}\n  b() {} }\n', 'delete b', {}, 'also ends its parent'],
  ['js', 'class A {\n  a() {}\n}\nclass B {\n  b() {}\n}\n', 'move :2', { after: ':5' }, 'cannot change its parent'],
])('%s: %j refuses "%s"', async (lang, source, edit, rest, message) => {
  await expect(run(lang, source, edit, rest)).rejects.toMatchObject({
    code: 'impossible-edit',
    message: expect.stringContaining(message),
  })
})

test('sections of user rules move, and keep their levels', async () => {
  const rules = [{ name: 'log', rules: [{ level: 1, format: '^== (.*)', nameIdx: 1 }] }]
  const source = '== B\nb\n== A\na\n'
  expect(await run('log', source, 'sort', {}, { rules })).toBe('== A\na\n== B\nb\n')
  await expect(run('log', source, 'demote A', {}, { rules })).rejects.toThrow('levels cannot')
})

test.each([
  [{ operation: 'swap' }, '"operation" must be one of: up, down'],
  [{ operation: 'up' }, 'up needs "node"'],
  [{ operation: 'up', node: 1 }, 'option "node" must be an ID, a path or a :line'],
  [{ operation: 'up', node: 'A', deep: true }, 'up takes no "deep"'],
  [{ operation: 'move', node: 'A' }, 'move needs "before" or "after" or "under"'],
  [{ operation: 'sort', flip: true, reverse: true }, '"reverse" and "flip" exclude each other'],
  [{ operation: 'sort', seed: 1 }, '"seed" goes with "shuffle"'],
])('%j is a wrong edit', async (edit, message) => {
  await expect(editOutline('# A', edit, { lang: 'md' })).rejects.toMatchObject({
    code: 'invalid-option',
    message: expect.stringContaining(message),
  })
})
