import { readCode } from '../src/outline/read-code.js'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { samples } from './samples.js'
import { sketch } from './sketch.js'

const braces = (head) => (name, body) => `${head.replace('NAME', name)} {\n  ${body}\n}\n`
const indent = (text) => text.replace(/^(?=.)/gm, '  ')
const inBraces = (members) => `class K {\n${indent(members)}};\n`

/** How to write a function, and where the language has them, a class and its methods. */
const shapes = {
  c: [braces('int NAME(void)')],
  cpp: [braces('int NAME()'), inBraces],
  csharp: [braces('int NAME()'), inBraces],
  go: [braces('func NAME()')],
  java: [braces('int NAME()'), inBraces],
  javascript: [braces('function NAME()'), inBraces, braces('NAME()')],
  typescript: [braces('function NAME()'), inBraces, braces('NAME()')],
  php: [braces('function NAME()'), inBraces],
  rust: [braces('fn NAME()'), (members) => `trait K {\n${indent(members)}}\n`],
  sh: [braces('NAME()')],
  lua: [(name, body) => `function ${name}()\n  ${body}\nend\n`],
  ruby: [
    (name, body) => `def ${name}()\n  ${body}\nend\n`,
    (all) => `class K\n${indent(all)}end\n`,
  ],
  python: [(name, body) => `def ${name}():\n  ${body}\n`, (all) => `class K:\n${indent(all)}`],
}

describe.each(Object.entries(shapes))('%s', (lang, [define, wrap, method = define]) => {
  test.each(['x = f(1,', 'if (x) {', 'x = [', 'x = = ) 1'])(
    'gives the rest after %s',
    async (body) => {
      const three = (write) => write('a', 'x = 1;') + write('b', body) + write('c', 'x = 1;')
      expect(await sketch(lang, three(define))).toBe('a | b | c')
      if (!wrap) return
      expect(await sketch(lang, wrap(three(method)) + define('d', 'x = 1;'))).toBe(
        'K [a | b | c] | d',
      )
    },
  )

  test('gives the rest after an unclosed parameter list', async () => {
    const source =
      define('a', 'x = 1;') + define('b', 'x = 1;').replace(')', '') + define('c', 'x = 1;')
    expect(await sketch(lang, source)).toMatch(/^a \| (b \| )?c$/)
  })
})

test.each([
  ['json', '{"a": 1 "b": [1, "c": {"d": }, "e": "open\n"f": 2', 'a | b | c [d] | e | f'],
  ['yaml', 'a: [1\nb: 1\n', 'a | b'],
  ['yaml', 'a: "open\nb: 1\n', 'a | b'],
  ['toml', '[a]\nx = \ny = 1\n\n[b]\nz = [1,\n\n[c]\nw = 1\n', /^a \[.*y\] \| b.* \| c \[w\]$/],
  ['xml', '<a><b><c></b></x><d/>', 'a [b [c] | d]'],
])('broken %s gives the rest', async (lang, source, expected) => {
  expect(await sketch(lang, source)).toMatch(expected)
})

test.each([
  ['csharp', 'class a {}'],
  ['go', 'func a() {}'],
  ['java', 'class a {}'],
  ['javascript', 'class a {}'],
  ['php', '<?php class a {}'],
  ['tsx', 'class a {}'],
])('in %s, thousands of unclosed comments are one', async (lang, source) => {
  const headings = await readCode(`${source}\n/* %%b%%\n\n${'/* '.repeat(50_000)}`, lang)
  expect(headings.map(({ text, endLine }) => [text, endLine])).toEqual([
    ['a', 1],
    ['b', 4],
  ])
  expect(await sketch(lang, `${source} // src/*`)).toBe('a')
})

test.each(Object.entries(samples))(
  'any cut in %s leaves ranges that nest',
  async (lang, [source]) => {
    const offset = fc.nat(source.length)
    const property = fc.asyncProperty(offset, fc.nat(30), offset, async (at, length, from) => {
      const text = source.slice(0, at) + source.slice(from, from + 3) + source.slice(at + length)
      const open = []
      for (const heading of await readCode(text, lang)) {
        const { level, startLine, line, endLine, column } = heading
        expect(startLine <= line && line <= endLine).toBe(true)
        expect(text.split('\n')[line - 1].length).toBeGreaterThanOrEqual(column)
        expect(startLine).toBeGreaterThanOrEqual(open[level - 1]?.endLine ?? 1)
        expect(endLine).toBeLessThanOrEqual(open[level - 2]?.endLine ?? Infinity)
        open.splice(level - 1, Infinity, heading)
      }
    })
    await fc.assert(property)
  },
)
