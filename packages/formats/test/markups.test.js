import { readFileSync } from 'node:fs'
import { createIdScope } from '@tocsmith/core'
import { flatten } from '@tocsmith/core/adapter'
import { outline } from '@tocsmith/formats'
import { findLanguage } from '@tocsmith/formats/internal'
import { describe, expect, it, test } from 'vitest'

const entries = async (lang, text, options) => flatten(await outline(text, { lang, ...options }))
const titles = async (...given) =>
  (await entries(...given)).map(({ level, text }) => `${level} ${text}`)
const ids = async (...given) => (await entries(...given)).map(({ id }) => id)

/** For each markup: the behaviour, a text, and its headings as `level text`. */
const cases = {
  wiki: [
    [
      'counts the shorter run, up to six',
      '=== A ==\n======= B =======\n== C',
      ['2 = A', '6 = B ='],
    ],
    ['allows comments after a heading', '== A == <!-- x --> <!-- y\n== B ==\n-->', ['2 A']],
    [
      'skips verbatim tags',
      '<pre>\n= A =\n</pre>\n<source lang="c">\n= B =\n</source>\n= C =',
      ['1 C'],
    ],
    [
      'leaves pictures, switches and translation marks out of a title',
      '= [[File:a.png|[[b]] c]]<translate>A</translate> __NOTOC__<source inline>[[d]]</source> =',
      ['1 A [[d]]'],
    ],
    ['takes an unclosed tag for text', '<nowiki>\n= A =\n<pre />\n= B =', ['1 A', '1 B']],
    [
      'gives plain text',
      "= ''A'' [[b|c]] [http://x d] &amp; <nowiki>''</nowiki><ref>n</ref> =",
      ["1 A c d & ''"],
    ],
  ],
  dokuwiki: [
    [
      'goes by the opening run',
      '======= A ==\n ==== **B** ======\n= C =\n  == D ==',
      ['1 A', '3 **B**'],
    ],
    [
      'skips code',
      '<code c>\n== A ==\n</code>\n%%\n== B ==\n%%\n== 5%% ==\n== <code> ==',
      ['5 5%%', '5 <code>'],
    ],
  ],
  vimwiki: [
    ['needs equal runs, and allows centring', '   == A ==\n== B =\n', ['2 A']],
    ['skips code and comments', '{{{sh\n= A =\n}}}\n%% = B =\n%%+\n= C =\n+%%\n= D =', ['1 D']],
    ['gives plain text', '= *A* `_b_` [[c|d]] e_f_g =', ['1 A _b_ d e_f_g']],
  ],
  viki: [
    ['skips regions', '#Verbatim <<EOF\n* A\nEOF\n#Code <<\n* B\n\n#Region <<X\n* C\nX', ['1 C']],
    ['gives plain text', "** __A__ ''b'' [[c][d]]\n*no", ['2 A b d']],
  ],
  txt2tags: [
    ['reads numbered titles and labels', '\n= A =[a]\n ++ **B** ++\n== C =', ['1 A', '2 **B**']],
    ['skips areas', '\n```\n= A =\n%%%\n```\n%%%\n= B =\n%%%\n% = C =\n= D =', ['1 D']],
  ],
  cwiki: [['starts at three signs', '++ A\n+++B\n++++ C', ['1 B', '2 C']]],
  hashes: [['has no deepest level', '#A\n######## B\n # C', ['1 A', '8 B']]],
  inverseAtx: [['counts down', '@@@@ A\n@@@ B\n@@ C\n@ D', ['1 A', '1 B', '2 C', '3 D']]],
  thevimoutliner: [['has one kind of body', 'A\n\t| x\n\t: B\n\t\n', ['1 A', '2 : B']]],
  vimoutliner: [
    ['has six kinds of body', 'A\n\t: x\n\t; x\n\t| x\n\t< x\n\t> x\n\t x\n\tB', ['1 A', '2 B']],
  ],
  taskpaper: [
    [
      'lists projects and tasks',
      'A: @due(1 May)\n\tsee: this\n\t- B @done\n\t* me@x.y:',
      ['1 A', '2 B', '2 me@x.y:'],
    ],
  ],
  fmr: [
    [
      'needs a level, and strips decoration',
      '== A == {{{1\nB {{{\nC {{{0\n{{{{ D {{{12x y',
      ['1 A', '12 {{{{ D'],
    ],
  ],
  fmr1: [['keeps decoration', '-- A -- {{{2', ['2 -- A --']]],
  fmr2: [['takes the title after the marker', '# {{{2o A', ['2 A']]],
  org: [
    ['needs a space after the stars', '*A*\n*\tB\n * C\n** D', ['2 D']],
    [
      'leaves out keyword, priority and tags',
      '* TODO [#A] Call :a:b:\n* TODOs at 1:2:',
      ['1 Call', '1 TODOs at 1:2:'],
    ],
    ['learns keywords', '#+TODO: WAIT(w@) | OK\n* WAIT A\n* TODO B', ['1 A', '1 TODO B']],
    ['applies keywords that are declared further down', '* WAIT A\n#+TODO: WAIT | OK', ['1 A']],
    ['takes the brackets off a link', '* <https://a.b> <c>', ['1 https://a.b <c>']],
    ['hides a commented subtree', '* COMMENT A\n** B\n* COMMENTS', ['1 COMMENTS']],
    ['respects only the comma in a block', '#+begin_src\n,* A\n* B\n#+end_src', ['1 B']],
    [
      'gives plain text',
      '* /A *b*/ =*c*= a/b/c [[u][d]] \\alpha{}[fn:1] \\x',
      ['1 A b *c* a/b/c d α \\x'],
    ],
  ],
  rest: [
    ['orders levels by first use', 'A\n~\n\n=\nB\n=\n\nC\n=\n\nD\n~', ['1 A', '2 B', '3 C', '1 D']],
    ['lets a long underline fall short', 'Title\n====\n\nOther\n===', ['1 Title']],
    ['counts wide characters twice', '日本\n===\n\n中文\n====', ['1 中文']],
    [
      'keeps a title that skips a level',
      'A\n=\n\nB\n-\n\nC\n~\n\nD\n=\n\nE\n~',
      ['1 A', '2 B', '3 C', '1 D', '3 E'],
    ],
    ['skips tables', '== ==\na  b\n\nc\n-----\n== ==\n\nT\n=', ['1 T']],
    [
      'resolves substitutions',
      '|p| |c| |x|\n===========\n\n.. |p| replace:: *P*\n.. |c| unicode:: U+A9 .. c',
      ['1 P © |x|'],
    ],
    ['reads Sphinx roles', ':mod:`os` :func:`~a.b` :ref:`C <d>`\n=====', ['1 os b C']],
  ],
  asciidoc: [
    ['needs a blank line after a paragraph', 'x\n== A\n\n== B\n=== C', ['2 B', '3 C']],
    ['leaves out discrete headings', '[discrete]\n== A\n\n== B', ['2 B']],
    [
      'follows conditions',
      ':a:\n\nifdef::a[]\n== A\nendif::[]\nifndef::a[]\n== B\nendif::[]',
      ['2 A'],
    ],
    ['applies leveloffset', ':leveloffset: +1\n\n== A', ['3 A']],
    ['skips front matter', '---\na: b\n---\n= T\n:v: 1\n\n== {v}', ['1 T', '2 1']],
    ['gives the title the attributes below it', '= {p} {q}\nAnn\n:p: P', ['1 P {q}']],
  ],
  latex: [
    ['starts at section', '\\section*{A}\n\\paragraph {B}', ['1 A', '4 B']],
    [
      'counts parts and chapters where used',
      '\\section{A}\\part{B}\\addsec{C}',
      ['2 A', '1 B', '2 C'],
    ],
    ['reads a title over lines', '\\section[{a]}]% x\n {A % }\n  b}', ['1 A b']],
    [
      'skips verbatim text',
      '\\begin{verbatim}\n\\section{A}\n\\end{verbatim}\\verb|\\section{B}%| \\section{C}',
      ['1 C'],
    ],
    ['skips a false branch', '\\iffalse\\ifx ab\\fi\\section{A}\\else\\section{B}\\fi', ['1 B']],
    [
      'skips definitions',
      '\\newcommand{\\s}[1]{\n\n\\section{#1}}\\def\\t#1{\\section{#1}}\\let\\u\\section{x}\\sectionmark{y}',
      [],
    ],
    [
      'reads only the document',
      '\\titleformat\\section{x}\\begin{document}\\section{A}\\end{document}\\section{B}',
      ['1 A'],
    ],
    [
      'skips short verbatim text',
      '\\begin{document}\\section{A} |\\begin{document}| |\\end{document}|\n\\MakeShortVerb{\\"} "\\section{B}" $|\\alpha$\n\\section{C|}',
      ['1 A', '1 C|'],
    ],
    [
      'skips commands that are only shown',
      '\\mintinline{tex}|x \\section{A}|\\Verb+\\section{B}+\\string\\section{C}\\if0\n\\section{D}\\fi\\verb[a[\\section[e]{E}',
      ['1 E'],
    ],
    ['reads a spaced star and an overlay', '\\section * {A}\\section<2>{B}', ['1 A', '1 B']],
    [
      'stops at an \\endinput that is under no condition',
      '\\ifx ab\n\\endinput\n\\fi\\section{A}\n\\endinput\n\\section{B}',
      ['1 A'],
    ],
    [
      'spells fractions, and leaves out lengths and the names of fonts',
      '\\def\\p{\\textsf}\\section{\\p{a} $\\frac12 \\sqrt{x}$ \\raisebox{1ex}{b} \\SI{3}{m}}',
      ['1 a 1/2 √x b 3 m'],
    ],
    ['takes a line break before % for no escape', 'x\\\\% \\section{A}', []],
    ['goes on after an unclosed title', '\\section{A\n\n\\section{B}', ['1 B']],
    [
      'expands simple macros',
      '\\newcommand\\p{Pro\\p}\\newcommand{\\q}{Q}\\section{\\q\\ x}',
      ['1 Q x'],
    ],
    [
      'gives plain text',
      '\\section{\\"U\\c{c}\\\'\\i{} \\LaTeX{} -- $\\alpha+1$ \\texorpdfstring{$x$}{y}\\protect\\footnote{n{}} \\textcolor{red}{z}~\\&}',
      ['1 Üçí LaTeX – α+1 y z &'],
    ],
  ],
  pandoc: [
    ['needs a blank line before a heading', 'x\n# A\n\nx\nB\n=\n\n# C\n## D', ['1 C', '2 D']],
    ['reads attributes', '# A # {#a .b c="}"}\n# B {.unlisted}\n# C {x}', ['1 A', '1 C {x}']],
    ['takes an unclosed fence for text', '```\n\n# A', ['1 A']],
    ['skips a multiline table', '-----\na\n\nb\n-----\n\n# A', ['1 A']],
  ],
}

describe.each(Object.keys(cases))('%s', (lang) => {
  it.each(cases[lang])('%s', async (_, text, expected) => {
    expect(await titles(lang, text)).toEqual(expected)
    for (const end of ['\r\n', '\r']) {
      expect(await entries(lang, `\ufeff${text.replaceAll('\n', end)}`)).toEqual(
        await entries(lang, text),
      )
    }
  })
})

const reported = JSON.parse(readFileSync(new URL('fixtures/markups-outline.json', import.meta.url)))

test.each(reported)('$lang: $name', async ({ lang, input, entries: expected }) => {
  const rows = (list, depth) =>
    list.flatMap(({ line, text, children }) => [[line, depth, text], ...rows(children, depth + 1)])
  expect(rows(await outline(input, { lang }), 1)).toEqual(expected)
})

describe('IDs', () => {
  it.each([
    [
      'org',
      '* A\nDEADLINE: <x>\n:PROPERTIES:\n:CUSTOM_ID: x\n:END:\n* B\n\n:CUSTOM_ID: y',
      ['x', 'b'],
    ],
    [
      'latex',
      '\\section{A}\n\\label{s:a}\\section{B\\label{b1}}\\section{C} x \\label{e}',
      ['s:a', 'b1', 'c'],
    ],
    ['latex', '\\section{A}%\n\\index{a}\\index{b}\\label{x}', ['x']],
    ['txt2tags', '\n= A =[x]\n= B =', ['x', 'b']],
    ['wiki', '= A b? =\n= A b? =', ['A_b?', 'A_b?_2']],
    ['wiki', '= Aé =\n= aé =\n= AÉ =', ['Aé', 'aé_2', 'AÉ']],
    [
      'rest',
      '.. _a:\n\nA\n=\n\nB\n=\n\n.. _b: u\n\n1\n=\n\n2\n=',
      ['a-1', 'b', 'section-1', 'section-2'],
    ],
    [
      'asciidoc',
      '= T\n\n== T\n\n== T\n\n[#x]\n== U\n\n== V [[y]]',
      ['header', '_t', '_t_2', 'x', 'y'],
    ],
    ['pandoc', '> # A\n\n# A\n\n# 1\n\n# B {#x}', ['a-1', 'section', 'x']],
  ])('are those of %s', async (lang, text, expected) => {
    expect(await ids(lang, text)).toEqual(expected)
  })

  it('follow the slug, prefix and scope options', async () => {
    expect(await ids('asciidoc', '== A b\n\n== A b', { slug: 'github' })).toEqual(['a-b', 'a-b-1'])
    const scope = createIdScope(['p-a'])
    expect(await ids('rest', 'A\n=', { prefix: 'p-', scope })).toEqual(['p-a-1'])
  })
})

describe('ranges', () => {
  it.each([
    ['rest', 'A\n=\nx\n\n.. _b:\n\n=\nB\n=\n\nC\n=', [10, 10, 12]],
    ['rest', 'A\n=\nx\n\n.. _b:\n\nB\n=\n', [4, 8]],
    ['asciidoc', '== A\nx\n\n[[b]]\n[role]\n== B\n', [3, 6]],
    [
      'latex',
      '\\section{A}\n\\subsection{B}\n\\appendix\n\\section{C}\nx\n\\bibliography{b}\n',
      [2, 2, 5],
    ],
    ['org', '* A\n* COMMENT B\n* C', [1, 3]],
  ])('of %s stop at the next section’s first line', async (lang, text, ends) => {
    expect((await entries(lang, text)).map(({ endLine }) => endLine)).toEqual(ends)
  })
})

test('what a label leaves out is its detail', async () => {
  expect(await entries('org', '* DONE [#B] A  :x:')).toMatchObject([{ detail: 'DONE [#B] :x:' }])
  expect(await entries('latex', '\\section[B]{A}')).toMatchObject([{ detail: 'B' }])
  expect(await entries('taskpaper', '- A @x')).toMatchObject([{ kind: 'task', detail: '@x' }])
})

describe('fold markers', () => {
  it('can be set, alone or as a pair', async () => {
    expect(await titles('fmr', 'A [[1\nB {{{1', { marker: '[[' })).toEqual(['1 A'])
    expect(await titles('fmr2', '<<2 A', { marker: '<<,>>' })).toEqual(['2 A'])
    await expect(outline('', { lang: 'fmr', marker: '' })).rejects.toThrow(/"marker" must be/)
  })

  it.each([
    ['.vimrc', 'fmr', '" Keys {{{1', 'Keys'],
    ['a.sh', 'fmr', '## --- C# --- # {{{1', 'C#'],
    ['a.py', 'fmr1', '# C#{{{1', 'C#'],
    ['a.c', 'fmr', 'int main() /*{{{1*/', 'int main()'],
    ['a.html', 'fmr2', '<!-- {{{1 Head -->', 'Head'],
  ])('lose the comment signs of %s', async (path, lang, text, title) => {
    expect(await titles(lang, text, { path })).toEqual([`1 ${title}`])
  })
})

test('only unambiguous extensions are claimed', () => {
  const paths = ['a.rst.txt', 'A.TEX', 'a.adoc', 'a.wiki', 'a.otl', 'a.txt']
  const names = paths.map((path) => findLanguage({ path })?.name)
  expect(names).toEqual(['rest', 'latex', 'asciidoc', undefined, undefined, undefined])
})

test('deep quotes in Pandoc are refused by name', async () => {
  const result = outline(`${'>'.repeat(5000)} # A`, { lang: 'pandoc' })
  await expect(result).rejects.toMatchObject({ code: 'limit-exceeded' })
})
