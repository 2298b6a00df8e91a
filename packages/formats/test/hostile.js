// Hostile text for every language, for the tests and for bench/cases/growth.js.

const braced = (open) => ({ entry: (title) => `${open(title)}}\n`, open: open('a'), close: '}' })
const line = (write) => ({ entry: (title, level = 1) => `${write(title, level)}\n` })
const signed = (sign) => line((title, level) => `${sign.repeat(level)} ${title}`)
const framed = line((title) => `== ${title} ==`)
const tabbed = line((title, level) => `${'\t'.repeat(level - 1)}- ${title}`)
const folded = line((title, level) => `${title} {{{${level}`)
const markdown = { ...line((title) => `# ${title}\n`), open: '> ', close: '' }
const html = { ...line((title) => `<h1>${title}</h1>`), open: '<div><h1>a</h1>', close: '</div>' }
const classes = braced((name) => `class ${name} {`)
const ended = (word) => ({
  ...line((name) => `${word} ${name}() end`),
  open: `${word} a()\n`,
  close: 'end\n',
})

/** How each language writes an entry, and what opens and closes a level where levels nest. */
// prettier-ignore
export const syntaxes = {
  markdown, mdx: markdown, pandoc: markdown, html, xhtml: html,
  notebook: { ...markdown, wrap: (source) => JSON.stringify({ cells: [{ cell_type: 'markdown', source }] }) },
  asciidoc: line((title) => `== ${title}\n`),
  latex: { ...line((title) => `\\section{${title}}`), open: '\\section{', close: '}' },
  rest: line((title) => `${title}\n====\n`),
  org: signed('*'), viki: signed('*'), hashes: signed('#'),
  wiki: framed, dokuwiki: framed, vimwiki: framed, txt2tags: framed,
  cwiki: line((title, level) => `++${'+'.repeat(level)} ${title}`),
  inverseAtx: line((title) => `@@@ ${title}`),
  taskpaper: tabbed, vimoutliner: tabbed, thevimoutliner: tabbed,
  fmr: folded, fmr1: folded, fmr2: line((title, level) => `{{{${level} ${title}`),
  c: braced((name) => `void ${name}() {`),
  cpp: braced((name) => `namespace ${name} {`),
  csharp: classes, java: classes, wren: classes,
  javascript: braced((name) => `function ${name}() {`),
  typescript: braced((name) => `namespace ${name} {`),
  tsx: { ...classes, open: '<a>', close: '</a>' },
  go: braced((name) => `func ${name}() {`),
  php: { ...braced((name) => `function ${name}() {`), prelude: '<?php\n' },
  rust: braced((name) => `mod ${name} {`),
  sh: { ...line((name) => `${name}() { :; }`), open: 'a() {\n', close: '}\n' },
  lua: ended('function'), ruby: ended('def'),
  python: line((name, level) => `${' '.repeat(level - 1)}class ${name}:${level > 1 ? '' : ' 0'}`),
  ini: line((name) => `[${name}]`),
  toml: { ...line((name) => `[[${name}]]`), prelude: 'b = 1\n', open: 'a = {', close: '}' },
  json: { ...line((name) => `{"${name}":1}`), open: '{"a":', close: '}' },
  yaml: { ...line((name) => `${name}: 1`), open: '{a: ', close: '}' },
  xml: { ...line((name) => `<${name}/>`), open: '<a>', close: '</a>' },
}

const runs = ['[', '*', '`', '>', '{', '(', '"', ' ', '```a\n', '<!--', '/* ', '{\n']

const fill = (unit, size) => unit.repeat(size / unit.length)

/** `[name, make]`, where `make` takes a size in characters. */
export function shapesOf(lang) {
  const { entry, open, close } = syntaxes[lang]
  const shapes = runs.flatMap((run) => [
    [`a run of ${JSON.stringify(run)}`, (size) => `${entry('a')}${fill(run, size)}x\n`],
    ...(run.includes('\n')
      ? []
      : [[`a title of "${run}"`, (size) => entry(`a${fill(run, size)}x`)]]),
  ])
  if (open) shapes.push(['unclosed levels', (size) => fill(open, size)])
  if (open) shapes.push(['levels', (size) => nested(lang, size / (open + close).length)])
  return shapes.map(([name, make]) => [name, (size) => fileOf(lang, make(size))])
}

/** `[name, make]`, where `make` takes a share of the size that the name states. */
export function largeShapes(lang) {
  const { entry } = syntaxes[lang]
  return [
    ['100,000 equal titles', (share) => fileOf(lang, entry('a').repeat(1e5 * share))],
    ['a 10 MB line', (share) => fileOf(lang, entry('a'.repeat(1e7 * share)))],
  ]
}

/** `count` levels, each inside the one before. */
export function nested(lang, count) {
  const { entry, open, close } = syntaxes[lang]
  if (open) return open.repeat(count) + close.repeat(count)
  return Array.from({ length: count }, (_, at) => entry('a', at + 1)).join('')
}

/** A whole file of `lang` that holds `text`. */
export function fileOf(lang, text) {
  const { prelude = '', wrap = String } = syntaxes[lang]
  return wrap(prelude + text)
}
