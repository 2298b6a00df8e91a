import { updateToc } from '@tocsmith/formats'
import { expect, test } from 'vitest'
import { toMarkdown } from './processors.js'

const source = `${[
  ...['# Orchard', '<!-- toc max-depth=2 all -->', '## Pears', '<!-- toc section ordered -->'],
  ...['### Prune', '## Figs', '<!-- toc files="docs/**" -->', '- [A](docs/a.md)'],
  ...['<!-- tocstop -->', '### Dry'],
].join('\n\n')}\n`

test('keeps each list by the options in its marker, as updateToc does', () => {
  const filled = toMarkdown(source)
  expect(filled).toContain('- [Orchard](#orchard)\n  - [Pears](#pears)\n  - [Figs](#figs)\n\n<!--')
  expect(filled).toContain('-->\n\n1. [Prune](#prune)\n\n<!--')
  expect(filled).toBe(updateToc(source))
  const stale = filled.replace('### Prune', '### Graft\n\n## Nuts')
  expect(toMarkdown(stale)).toBe(updateToc(stale))
})

test("keeps the list under the Contents heading beside a section's", () => {
  const text = '## Contents\n\n- [A](#a)\n\n## A\n\n<!-- toc section -->\n\n### B\n'
  expect(toMarkdown(text).match(/\(#b\)/g)).toHaveLength(2)
  expect(toMarkdown(text)).toBe(updateToc(text))
})

test('refuses a mistyped option with the file and the line', () => {
  expect(() => toMarkdown({ path: 'a.md', value: '# A\n\n<!-- toc numberd -->\n' })).toThrow(
    'a.md:3: the marker has no option "numberd"; did you mean "numbered"?',
  )
})

test('leaves out the Contents heading though a quoted heading stands above the list', () => {
  const text = '## Contents\n\n> ## Note\n\n<!-- toc all -->\n\n## A\n'
  expect(toMarkdown(text)).not.toContain('(#contents)')
  expect(toMarkdown(text)).toBe(updateToc(text))
})
