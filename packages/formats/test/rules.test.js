import { outline } from '@tocsmith/formats'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'

const flat = (entries, depth = 1) =>
  entries.flatMap((entry) => [{ ...entry, depth }, ...flat(entry.children, depth + 1)])
const read = async (text, set) =>
  flat(await outline(text, { lang: 'x', rules: [{ name: 'x', ...set }] }))
const texts = async (text, set) => (await read(text, set)).map(({ text }) => text)
const single = (rules) => ({ states: { default: rules } })
const listed = (regex, more) => ({ regex, outline: 'heading', ...more })

describe('line rules', () => {
  const rules = [
    { level: 1, format: '^■(.+)$', nameIdx: 1, detail: 'H1' },
    { level: 3, format: '^▼(.+)$' },
  ]

  test('give entries with levels, details, ranges and unique IDs', async () => {
    const options = { path: 'notes/A.TXT', rules: [{ ext: '.txt', rules }] }
    const child = { level: 3, text: '朝', id: '朝-1', line: 3, column: 2, endLine: 4, children: [] }
    expect(await outline('\ufeff■朝\r\nx\r\n▼ 朝 \r\ny\r\n', options)).toEqual([
      { ...child, level: 1, id: '朝', detail: 'H1', line: 1, children: [child] },
    ])
  })

  test('give a line to the first rule that matches, wherever it does', async () => {
    const set = {
      rules: [
        { level: 2, format: 'b+', flags: 'i' },
        { level: 1, format: /^a.*/ },
      ],
    }
    expect(await read('a B b\na', set)).toMatchObject([
      { level: 2, text: 'B' },
      { level: 1, text: 'a' },
    ])
  })

  test('can be written as bullets, which may have groups', async () => {
    expect(await read('# a\n2) b\n', { bullets: ['# |■', '(\\d+)\\)'] })).toMatchObject([
      { level: 1, text: 'a' },
      { level: 2, text: 'b' },
    ])
  })

  test('list the ends of the file when asked to', async () => {
    const set = { rules, showTOF: true, showEOF: true }
    expect(await read('x\n■a\ny\n', set)).toMatchObject([
      { text: 'TOF', kind: 'file', detail: 'top of file', line: 1, endLine: 1 },
      { text: 'a', depth: 1, endLine: 3 },
      { text: 'EOF', kind: 'file', detail: 'end of file', line: 3, depth: 1 },
    ])
    expect(await read('', set)).toEqual([])
  })
})

describe('a rule set', () => {
  const bullets = ['>']
  const text = '# built in\n>own\n'
  const first = async (options) => (await outline(text, options))[0].text

  test('comes before the built-in languages, in that call alone', async () => {
    const rules = [
      { ext: ['.md', 'Rakefile'], bullets },
      { ext: '.md', bullets: ['#'] },
    ]
    expect(await first({ path: 'a.md', rules })).toBe('own')
    expect(await first({ path: 'Rakefile', rules })).toBe('own')
    expect(await first({ lang: 'md', rules })).toBe('own')
    expect(await first({ lang: 'markdown', rules })).toBe('built in')
    expect(await first({ path: 'a.md' })).toBe('built in')
  })

  test('with the name of a built-in language takes its files and aliases', async () => {
    const rules = [{ name: 'Markdown', bullets }]
    expect(await first({ path: 'a.mkd', rules })).toBe('own')
    expect(await first({ lang: 'gfm', rules })).toBe('own')
  })

  const line = (rule) => ({ ext: '.x', rules: [{ level: 1, format: 'a' }, rule] })
  const state = (rule) => ({ name: 'x', ...single({ bad: rule }) })

  test.each([
    [{ bullets }, 'rule set 1: give it a "name" or an "ext"'],
    [{ ext: '.x' }, 'rule set ".x": give it exactly one of'],
    [{ ext: 5, bullets }, 'rule set 1: option "ext" must be the end of a file name'],
    [{ ext: '.x', bullets: ['*'] }, 'rule set ".x": bullet 1: Invalid regular expression'],
    [line({ level: 0, format: 'a' }), 'rule 2: option "level" must be a whole number from 1'],
    [line({ level: 1 }), 'rule set ".x": rule 2: "format" is missing'],
    [line({ level: 1, format: '(' }), 'rule 2: Invalid regular expression'],
    [line({ level: 1, format: '(a)', nameIdx: 2 }), 'is 2, but the regular expression has 1 group'],
    [line(null), 'rule 2: it must be an object'],
    [{ name: 'x', states: { main: {} } }, '"states" needs a "default" state'],
    [{ name: 'x', states: { default: null } }, 'state "default" must be an object'],
    [state({ regex: 'a', flags: 'q' }), 'rule "bad" of state "default": Invalid flags'],
    [state({ regex: 'a', depth: 1 }), 'rule "bad" of state "default": unknown option "depth"'],
    [state({ regex: 'a', switch_state: 'toString' }), 'there is no state "toString"'],
    [state({ regex: 'a', ends: ['gone'] }), '"ends" names "gone"'],
  ])('%j is refused by name, even if unused', async (set, advice) => {
    await expect(outline('', { lang: 'markdown', rules: [set] })).rejects.toMatchObject({
      code: 'invalid-option',
      message: expect.stringContaining(advice),
    })
  })

  test('may not share its name with another', async () => {
    const rules = [
      { name: 'x', bullets },
      { name: 'X', bullets },
    ]
    await expect(outline('', { lang: 'x', rules })).rejects.toThrow('two rule sets are called')
  })
})

describe('a state machine', () => {
  test('takes the earliest match, then the longest, then the last rule', async () => {
    const set = single({
      long: listed(/a (b+)/, { outline: 'long', group_index: 1 }),
      late: listed(/b+|c/, { outline: 'late' }),
      short: listed(/a|c/, { outline: 'last' }),
    })
    const found = (await read('a bb c', set)).map(({ kind, text }) => `${kind} ${text}`)
    expect(found).toEqual(['long bb', 'last c'])
  })

  test('finds a group where it is, not where its text first occurs', async () => {
    const set = single({
      name: listed(/def (\w+)/, { group_index: 1 }),
      ahead: listed(/x(?= (x))/, { group_index: 1 }),
    })
    expect((await read('def d\nx x', set)).map(({ column }) => column)).toEqual([5, 3])
  })

  test.each([
    /<(a+)/,
    /^<(a)+/,
    /<(a){2}/,
    /<(x)?a/,
    /x(a)|<a/,
    /<?([a)(])a*/,
    /<(a\)?)+/,
    /<.(a)/,
  ])('places the group of %s as the d flag does', async (regex) => {
    const span = new RegExp(regex, 'd').exec('<aaa').indices[1]
    const [entry] = await read('<aaa', single({ rule: listed(regex, { group_index: 1 }) }))
    expect(entry?.column).toBe(span && span[0] + 1)
  })

  test('keeps the back references and group names of each rule its own', async () => {
    const patterns = [/(x)/, /(y)/, /(a)\1/, /(?<n>b)/, /(?<n>c)\k<n>/, /D/i]
    const set = single({ ...patterns.map((regex) => listed(regex)) })
    expect(await texts('aa\nb\ncc\nd\nX', set)).toEqual(['aa', 'b', 'cc', 'd'])
  })

  test('ends a line comment whose sign ends the line', async () => {
    const states = {
      default: { name: listed('\\w+'), comment: { regex: '//', switch_state: 'comment' } },
      comment: { end: { regex: '$', switch_state: 'default' } },
    }
    expect(await texts('a //\nb // c\nd', { states })).toEqual(['a', 'b', 'd'])
  })

  test.each([
    ['after', { regex: /<(\w+)>/, depth_delta_after: 1 }],
    ['before', { regex: /<(\w+)>/, depth_delta: 1 }],
  ])('ends an entry at its closing bracket, with the depth raised %s it', async (_, open) => {
    const set = single({
      open: { ...open, outline: 'element', group_index: 1 },
      close: { regex: /<\/>/, depth_delta: -1 },
    })
    const entries = await read('<a>\n<b>\n</>\n\n</>\n\n<c>\n\n', set)
    expect(entries.map(({ level, line, endLine }) => [level, line, endLine])).toEqual([
      [1, 1, 5],
      [2, 2, 3],
      [1, 7, 8],
    ])
  })

  test('does not loop on rules that take no text', async () => {
    expect(await texts('😀axxb\n\n', single({ any: listed(/x*/u) }))).toEqual(['xx'])
    const states = {
      default: { over: { regex: '', switch_state: 'other' } },
      other: { back: { regex: '', switch_state: 'default' }, word: listed(/b/) },
    }
    expect(await texts('b', { states })).toEqual(['b'])
  })

  test('leaves the regular expressions that it is given alone', async () => {
    const regex = Object.freeze(/a/gy)
    expect(await texts('b a a', single({ a: Object.freeze(listed(regex)) }))).toEqual(['a', 'a'])
  })

  test('searches a long line once for a rule that matches only at its end', async () => {
    const set = single({ dot: /\./, last: listed(/\w+!/) })
    expect(await texts(`${'.'.repeat(500_000)}end!`, set)).toEqual(['end!'])
  })

  test('names the limit when entries nest too deep', async () => {
    const set = single({ open: listed(/a/, { depth_delta: 1 }) })
    const error = { code: 'limit-exceeded', line: 501 }
    await expect(read('a\n'.repeat(600), set)).rejects.toMatchObject(error)
  })

  test('gives, whatever its rules, entries that point at their text and lie in their parents', () => {
    const sources = '(a*) (a)|b (?=(b)) (?<=(a)) (^) ($) a(b?) (\\{) (\\}) (.+) (\\b) (.)'.split(
      ' ',
    )
    const delta = fc.integer({ min: -2, max: 2 })
    const rule = fc.record(
      {
        regex: fc.constantFrom(...sources),
        flags: fc.constant('u'),
        group_index: fc.nat(1),
        outline: fc.constantFrom('x', 'y'),
        depth_delta: delta,
        depth_delta_after: delta,
        depth_set: delta,
        switch_state: fc.constantFrom('default', 'other'),
        parent_type: fc.constantFrom('x', null),
        children: fc.boolean(),
        ends: fc.constant(['p', 'q']),
      },
      { requiredKeys: ['regex'] },
    )
    const rules = fc.record({ p: rule, q: rule, r: rule })
    const text = fc.string({ unit: fc.constantFrom(...'ab{} \n😀'), size: 'medium', maxLength: 40 })
    const holds = async (states, source) => {
      const lines = source.split('\n')
      const entries = await read(source, { states })
      expect(new Set(entries.map(({ id }) => id)).size).toBe(entries.length)
      for (const { text, line, column, endLine, level, depth, children } of entries) {
        const there = lines[line - 1]
          .slice(column - 1)
          .replace(/ +/g, ' ')
          .trim()
        expect(there.slice(0, text.length)).toBe(text)
        expect(level).toBe(depth)
        for (const inner of [line, ...children.map((child) => child.endLine)]) {
          expect(endLine).toBeGreaterThanOrEqual(inner)
        }
      }
    }
    return fc.assert(fc.asyncProperty(fc.record({ default: rules, other: rules }), text, holds))
  })
})

test('Wren gives classes, members, named functions and comment headings', async () => {
  const source = `// %%Sea life%%
/* class No { /* nested */ class Nor { */
#doc = "a {"
class Crab is Animal {
  #!group(a = 1,
    b)
  construct new(name) {
    if (name) { _name = "} %(f("}")) \\" class X {" }
  }
  //
  name { _name }
  name=(value) { _name = value }
  static all { """ " } """ }
  foreign static pinch(a)

  foreign legs
  +(other) { this }
  [x, y]=(v) {}
  /** %%Rest%% */
  nap() {
    var dream = Fiber.new {
    }
  }
}

if (true) {
  var walk = Fn.new { |x| x }
}
`
  const entries = flat(await outline(source, { path: 'crab.wren' }))
  expect(entries.map((e) => `${e.depth} ${e.kind} ${e.text} ${e.line}-${e.endLine}`)).toEqual([
    '1 heading Sea life 1-1',
    '1 class Crab 4-24',
    '2 function new 7-9',
    '2 property name 11-11',
    '2 property name= 12-12',
    '2 property all 13-13',
    '2 function pinch 14-14',
    '2 property legs 16-16',
    '2 function + 17-17',
    '2 function [x, y]= 18-18',
    '2 heading Rest 19-19',
    '2 function nap 20-23',
    '3 function dream 21-22',
    '1 function walk 27-27',
  ])
})
