import { editOutline } from '@tocsmith/formats'
import { expect, test } from 'vitest'
import { run, warningsOf } from './edit-run.js'

const frames = {
  md: (title) => `## ${title}\n\n[ref]: /url\n`,
  mdx: (title) => `## ${title}\n`,
  pandoc: (title) => `## ${title}\n\n[ref]: /url\n`,
  html: (title) => `<h2 id=a>${title}</h2>`,
  rest: (title) =>
    `${title}\n${'='.repeat(70)}\n\n.. |logo| image:: a.png\n.. |name| replace:: Tea\n`,
  asciidoc: (title) => `:name: Tea\n\n== ${title}\n`,
  org: (title) => `* TODO ${title} :tag:\n`,
  latex: (title) => `\\section{${title}}\n`,
  wiki: (title) => `== ${title} ==\n`,
}

/** The heading's line in each frame. */
const nodeOf = (lang) => (lang === 'asciidoc' ? ':3' : ':1')

// prettier-ignore
test.each([
  ['md', 'fetchAll <Badge type="warning" text="a > b" />', 'loadAll', 'loadAll <Badge type="warning" text="a > b" />'],
  ['md', 'Old <Badge>beta</Badge>', 'New', 'New <Badge>beta</Badge>'],
  ['md', '![logo](a.svg) Old [![ci](b.svg)](/ci)', 'New', '![logo](a.svg) New [![ci](b.svg)](/ci)'],
  ['md', 'Calling `run()` from [Node](/n) ![new](n.svg)', 'Using run() from Node', 'Using `run()` from [Node](/n) ![new](n.svg)'],
  ['md', '[**Old**](/a "t")', 'New *', '[**New \\***](/a "t")'],
  ['md', 'Use the [old API](/a) now', 'Use the new API now', 'Use the [new API](/a) now'],
  ['md', '[ref]', 'New', '[New][ref]'],
  ['md', '[ref] - May', 'ref - June', '[ref] - June'],
  ['md', 'Tuning $\\alpha$ in {{ site.product }}', 'Choosing $\\alpha$ in {{ site.product }}', 'Choosing $\\alpha$ in {{ site.product }}'],
  ['md', 'Old {{< new-in 1.2 />}}', 'New', 'New {{< new-in 1.2 />}}'],
  ['md', 'Loop for `for`', 'Wait for for', 'Wait for `for`'],
  ['md', 'Use `run`', 'Rerun run', 'Rerun `run`'],
  ['md', 'Press ![key](k.svg) to stop', 'Press to go on', 'Press ![key](k.svg) to go on'],
  ['md', ':tada: Old', 'New', ':tada: New'],
  ['md', ':tada: Old', ':tada: New', ':tada: New'],
  ['md', 'a [b] * c', '[d] [b]', '\\[d\\] [b]'],
  ['md', 'Tea &copy; ++ctrl++ {', 'Pot © ++ctrl++ {', 'Pot &copy; ++ctrl++ {'],
  ['md', '1.0 { id="v1" }', '2.0', '2.0 { id="v1" }'],
  ['html', '<b><i>Old</b> one</i>', 'Old one now', '<b><i>Old</b> one</i> now'],
  ['mdx', 'Old {props.version} <Icon size={{ a: 1 }} />', 'New', 'New {props.version} <Icon size={{ a: 1 }} />'],
  ['pandoc', 'Old `x`{.c} and [b][ref]^[note] {#id}', 'New x and b', 'New `x`{.c} and [b][ref]^[note] {#id}'],
  ['html', '<img src=a> Call <code>run()</code> <a href=/n>now</a>', 'Use run() now & then', '<img src=a> Use <code>run()</code> <a href=/n>now</a> &amp; then'],
  ['rest', '|logo| Old ``x`` of |name| [1]_', 'New x of Tea', '|logo| New ``x`` of |name| [1]_'],
  ['rest', '`Old <https://example.com>`_', 'New', '`New <https://example.com>`_'],
  ['rest', 'The :class:`~a.Pot` class', 'The Pot type', 'The :class:`~a.Pot` type'],
  ['asciidoc', 'Old `x` of {name} icon:tag[]', 'New x of Tea', 'New `x` of {name} icon:tag[]'],
  ['org', 'Old ~x~ [[https://a.b][site]] [1/2]', 'New x site', 'New ~x~ [[https://a.b][site]] [1/2]'],
  ['latex', 'Old \\texttt{x} and $n$\\footnote{a}', 'New x & n', 'New \\texttt{x} \\& $n$\\footnote{a}'],
  ['wiki', '[[Tea]]<ref>a</ref>', 'Coffee', '[[Tea|Coffee]]<ref>a</ref>'],
])('%s: "%s" renamed to "%s" keeps its markup', async (lang, old, to, expected) => {
  const onWarning = ({ message }) => expect.fail(message)
  const result = await run(lang, frames[lang](old), `rename ${nodeOf(lang)}`, { to }, { onWarning })
  expect(result).toBe(frames[lang](expected))
})

test.each([
  ['md', 'Call `run()` from [Node](/n)', ['`run()`', '[Node](/n)']],
  ['md', 'In {{ site.product }}', ['{{ site.product }}']],
  ['html', 'Call <code>run()</code>', ['<code>run()</code>']],
  ['rest', 'Call ``run()``', ['``run()``']],
])('%s: a rename of "%s" tells what it drops', async (lang, old, dropped) => {
  const warnings = await warningsOf(frames[lang](old), 'rename :1', { to: 'New' }, { lang })
  expect(warnings.map(({ message }) => /"(.*)"/.exec(message)[1]).sort()).toEqual(dropped.sort())
})

test.each([
  ['md', '`a` *b* ![c](d)'],
  ['html', '<code>a</code> &amp; b'],
  ['rest', '``a`` *b*'],
  ['asciidoc', '`a` _b_'],
  ['org', '~a~ /b/'],
  ['latex', '\\emph{a} $b$'],
])('%s: a title in markup is written as it is', async (lang, to) => {
  const [source, edit] = [frames[lang]('Old'), { to, markup: true }]
  expect(await run(lang, source, `rename ${nodeOf(lang)}`, edit)).toBe(frames[lang](to))
  expect(await run(lang, source, `insert ${nodeOf(lang)}`, edit)).toContain(to)
})

test.each([
  ['latex', 'a} b'],
  ['html', 'a</h2><h2>b'],
])('%s: the markup %j is refused, since it is more than a title', async (lang, to) => {
  await expect(
    run(lang, frames[lang]('Old'), 'rename :1', { to, markup: true }),
  ).rejects.toMatchObject({
    code: 'impossible-edit',
  })
})

test.each(['jekyll', 'hugo', 'mkdocs', 'vitepress'])(
  'a rename keeps the markup of %s',
  async (slug) => {
    const source = '## Old $x_1$ in {{ site.name }} <Badge /> {#id}\n'
    const rename = (to) => run('md', source, 'rename :1', { to }, { slug })
    expect(await rename('New $x_1$ in {{ site.name }}')).toBe(source.replace('Old', 'New'))
    expect(await rename('New')).toBe('## New <Badge /> {#id}\n')
  },
)

test('gives an underlined heading a title with a pipe', async () => {
  const edit = { operation: 'rename', node: 'Tea', to: 'Tea | coffee' }
  expect(await editOutline('Tea\n-----\n', edit, { lang: 'md' })).toBe('Tea \\| coffee\n-----\n')
})
