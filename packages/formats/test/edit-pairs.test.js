import { expect, test } from 'vitest'
import { run } from './edit-run.js'

test.each([
  '(b)=',
  '(b)=\n(c)=\n',
  '[](){ #b }',
  '<a name="b"></a>\n<!-- prettier-ignore -->',
  '<!-- markdownlint-disable-next-line MD026 -->',
  '{: .wide}',
  '<!-- Old links lead here, so keep it. -->\n\n<a id="b"></a>\n',
])('the label %j goes with the heading below it', async (label) => {
  const [a, b] = ['# A\n\na', `${label}\n# B\n\nb`]
  expect(await run('md', `${a}\n\n${b}\n`, 'up B')).toBe(`${b}\n\n${a}\n`)
  expect(await run('md', `${a}\n\n${b}\n`, 'delete A')).toBe(`${b}\n`)
  expect(await run('md', `${a}\n\n${b}\n`, 'insert A', { to: 'N' })).toBe(`${a}\n\n# N\n\n${b}\n`)
})

// prettier-ignore
test.each([
  ['# A\n{: .a}\n# B\n{: .b}\n', 'up :3', {}, '# B\n{: .b}\n# A\n{: .a}\n'],
  ['Tea\n---\n\n### Pot\n{: #p}\n', 'promote :4', {}, 'Tea\n---\n\nPot\n---\n{: #p}\n'],
  ['Tea\n---\n{: #t}\n', 'demote :1', {}, '### Tea\n{: #t}\n'],
  ['# A\n{: .a}\n', 'rename :1', { to: 'B' }, '# B\n{: .a}\n'],
  ['# A\n{: .a}\n', 'insert', { under: ':1', to: 'B' }, '# A\n{: .a}\n\n## B\n'],
])("kramdown's line below a heading stays with it in %j under %s", async (source, edit, rest, expected) => {
  expect(await run('md', source, edit, rest)).toBe(expected)
})

const pairs = [
  ['md', '::: tip', ':::'],
  ['pandoc', '::: {.note}', ':::'],
  ['md', '{% if a %}', '{% endif %}'],
  ['md', '{%- for a in b -%}', '{%- endfor -%}'],
  ['md', '{% raw %}', '{% endraw %}'],
  ['md', '{% tabs %}', '{% /tabs %}'],
  ['md', '{{< note a="b" >}}', '{{< /note >}}'],
  ['md', '{{% steps %}}', '{{% /steps %}}'],
  ['md', '{{ if .A }}', '{{ end }}'],
  ['md', '{{#if a}}', '{{/if}}'],
  ['md', '<% if a %>', '<% end %>'],
  ['md', '<details>', '</details>'],
  ['md', '<!-- prettier-ignore-start -->', '<!-- prettier-ignore-end -->'],
  ['md', '<!-- markdownlint-disable MD013 -->', '<!-- markdownlint-enable -->'],
  ['md', '<!-- vale off -->', '<!-- vale on -->'],
  ['md', '<!-- #region a -->', '<!-- #endregion a -->'],
  ['md', '<!-- usage -->', '<!-- usagestop -->'],
  ['mdx', '{/* prettier-ignore-start */}', '{/* prettier-ignore-end */}'],
]

test.each(pairs)('%s: %s and %s stay together', async (lang, open, close) => {
  const text = (...blocks) => `${blocks.join('\n\n')}\n`
  const edit = (source, words) => run(lang, source, words)
  // Around one section they move with it, and around several they stay.
  expect(await edit(text('# A', open, '# B', close, '# C'), 'up B')).toBe(
    text(open, '# B', close, '# A', '# C'),
  )
  const around = text('# A', open, '# B', '# C', close, '# D')
  expect(await edit(around, 'up C')).toBe(text('# A', open, '# C', '# B', close, '# D'))
  expect(await edit(around, 'delete A')).toBe(text(open, '# B', '# C', close, '# D'))
  expect(await edit(around, 'delete C')).toBe(text('# A', open, '# B', close, '# D'))
  await expect(edit(around, 'up B')).rejects.toThrow(/"[AB]" would move (into|out of) the/)
  await expect(edit(text('# A', open, 'a', '# B', close), 'delete A')).rejects.toThrow(
    'only one end',
  )
})

test.each(['md', 'pandoc'])(
  '%s: a section in a fenced container ends at the fence',
  async (lang) => {
    const source =
      '# R\r\n\r\n::: tabs\r\n\r\n## A\r\n\r\n## B\r\n\r\nb\r\n\r\n:::\r\n\r\nBoth.\r\n'
    expect(await run(lang, source, 'delete B')).toBe(source.replace('## B\r\n\r\nb\r\n\r\n', ''))
  },
)

// prettier-ignore
test.each([
  ['md', '# A\n\n{% if a %}\n# B\n{% else %}\n# C\n{% endif %}\n\ntext\n', 'delete C', 'only one end of the "{% if a %}" of lines 3 to 7'],
  ['md', '{% if a %}\n# B\n{% else %}\n# C\n{% endif %}\n', 'up C', 'would move'],
  ['md', '# A\n\n$$\n# x\n$$\n\n# B\n', 'down A', 'only one end of the "$$"'],
  ['md', '# A\n\n<!-- toc -->\ntext\n\n# B\n\n<!-- tocstop -->\n\nb\n', 'up B', 'only one end of the "<!-- toc -->"'],
  ['html', '<h2>A</h2>{% if a %}<h2>B</h2>{% endif %}', 'up B', 'only one end'],
  ['asciidoc', '== A\n\nifndef::a[]\na\n\n== B\nendif::[]\n', 'up B', 'only one end'],
  ['latex', '\\section{A}\n\\begin{multicols}{2}\na\n\\section{B}\n\\end{multicols}\n', 'up B', 'only one end'],
])('%s: %j refuses "%s"', async (lang, source, edit, message) => {
  await expect(run(lang, source, edit)).rejects.toThrow(message)
})

test('marks in code are no marks', async () => {
  const [a, b] = [
    '# A\n\n`{% if a %}` a\n\n```\n::: tip\n```',
    '# B\n\n`{% endif %}` b\n\n```\n:::\n```',
  ]
  expect(await run('md', `${a}\n\n${b}\n`, 'up B')).toBe(`${b}\n\n${a}\n`)
})
