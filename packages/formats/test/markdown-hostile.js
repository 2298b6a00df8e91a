/** Documents on which a careless parser takes quadratic time. Each takes a count of repeats. */
const title =
  (unit, after = '') =>
  (n) =>
    `[a]: #a\n\n[^n]: N\n\n# x ${unit.repeat(n)}${after} [#](#a)\n`
const lines =
  (unit, after = '') =>
  (n) =>
    `${unit.repeat(n)}${after}`
const nested = (open, middle, close) => (n) =>
  `[a]: #a\n\n# ${open.repeat(n)}${middle}${close.repeat(n)}\n`
const marked = (unit) => (n) => `<!-- toc -->\n${unit.repeat(n)}\n<!-- tocstop -->\n`

// prettier-ignore
const titleUnits = [
  '*', '*a ', 'a* ', '*a_ ', '**a* ', '~a ', '~~a~ ', '[', ']', '[]', '![', '[a](', '[a](<', '[a](b (', '[a](b "',
  '[a][', '[^', '[^n]', '`', '` ``', '\\', '\\`', '<', '<a ', '<a b="', '<a href=#a>', '<b>', '</b>', '<!--', '<?',
  '<!A', '<![CDATA[', '<a:', '<a@', '<!--a--> ', '<h2>', '&', '&amp;', '{', '{a}', '{#a ', '{"', '{/*', '<A b={', ' ', '\t', ' #',
  'www.a_', 'www.a.b/', 'http://a.b/(', 'http://a.b/&a;', '.', 'a',
  '{{', '{%', '{{<', '{{[a](}}', '[a]({{', '$', '$a ', '\\\\$', '[[', '[[a]] ', ':a:', ':a', '--', '{% raw %}', '<a b="{{',
]

// prettier-ignore
const lineUnits = [
  '# a\n', '> ', '- ', '1. ', '[^a]: ', '> <!--\n\n', '> <pre>\n\n', '```a\n', '> ```\n\n', '[a]: b\n', '[a]: b\n=\n', '[a]: b "\n',
  'a\n', '> a\n', 'a|', 'a|b\n-|\n', '|a|\n|-|\n', '<h2>\n\n', '<h2>a</h2>', 'a <h2>\n\n', '<div>\n', '<a ', '<div a="', '\r', '{\n', '{a\n\n',
  '<A\n', '<A /> ', 'import (\n\n', '<!-- omit in toc -->\n# a\n', '# Contents\n', '---\n',
  '$$\n\n', '$$ a\n', '{% highlight %}\n', '{{< code >}}\n', '{% for a %}\n', '!!! a\n', '=== "a"\n', 'a\n: b\n\n', ':::\n', '{: #a}\n# a\n',
]

export const hostile = [
  ...titleUnits.map((unit) => [`a title of ${JSON.stringify(unit)}`, title(unit)]),
  ...lineUnits.map((unit) => [`lines of ${JSON.stringify(unit)}`, lines(unit, 'x\n')]),
  ...['- ', '- [a](#a)\n', 'a\n- [a](#a)\n', ' ', '\n'].map((unit) => [
    `markers around ${JSON.stringify(unit)}`,
    marked(unit),
  ]),
  ['nested emphasis', nested('*a **a ', 'b', ' a** a*')],
  ['nested brackets', nested('[', 'a', ']')],
  ['nested images', nested('![a', 'a', '](b)')],
  ['nested tags', nested('<a href=#a><i>', 'a', '</i></a>')],
  [
    'backticks of every length',
    (n) => `# ${Array.from({ length: Math.sqrt(n) * 2 }, (_, i) => '`'.repeat(i + 1)).join('a')}`,
  ],
  ['a long trail', (n) => `# www.a.b/${'.'.repeat(n)}a`],
  ['a long attribute list', (n) => `# a {${'a'.repeat(n)}${' '.repeat(n)}}`],
  ['blank lines in a deep list', (n) => `${'- '.repeat(n)}a${'\n'.repeat(n)}# a`],
  ['lazy lines in a deep quote', (n) => `${'> '.repeat(n)}${'a\n'.repeat(n)}`],
  ['spaces in front matter', (n) => `---\ntitle:${' '.repeat(n)}${'\n'.repeat(n)}---\n`],
]
