import { nest, TocsmithError } from '@tocsmith/core'
import {
  assignIds,
  checkOptions,
  commonChecks,
  createLabel,
  flatten,
  inFile,
  toOutline,
} from '@tocsmith/core/adapter'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'

const fromLevels = (levels) => levels.map((level, index) => ({ level, text: `T${index}`, id: 't' }))
const shape = (outline) =>
  outline
    .map(
      (e) => (e.kind === 'gap' ? '_' : e.level) + (e.children[0] ? `(${shape(e.children)})` : ''),
    )
    .join(' ')

describe('nest', () => {
  test.each([
    [[], '', ''],
    [[1, 3, 2], '1(3 2)', '1(_(3) 2)'],
    [[3, 2, 3], '3 2(3)', '_(3) 2(3)'],
    [[2, 5, 5, 2], '2(5 5) 2', '2(_(_(5 5))) 2'],
  ])('nests levels %j', (levels, collapsed, filled) => {
    expect(shape(nest(fromLevels(levels)))).toBe(collapsed)
    expect(shape(nest(fromLevels(levels), { gaps: 'fill' }))).toBe(filled)
  })

  test('makes the nearest earlier lower level the parent, in order, and leaves the input', () => {
    fc.assert(
      fc.property(fc.array(fc.integer({ min: 1, max: 7 })), (levels) => {
        const headings = fromLevels(levels).map(Object.freeze)
        const flat = flatten(nest(headings))
        expect(flat).toMatchObject(headings)
        flat.forEach((entry, index) => {
          const parent = flat.slice(0, index).findLast(({ level }) => level < entry.level)
          expect(flat.find(({ children }) => children.includes(entry))).toBe(parent)
        })
      }),
    )
  })

  test('numbers entries, and counts a gap as 0', () => {
    const numbers = (gaps) =>
      flatten(nest(fromLevels([1, 3, 2, 1]), { numbered: true, gaps })).map((e) => e.number)
    expect(numbers()).toEqual(['1', '1.1', '1.2', '2'])
    expect(numbers('fill')).toEqual(['1', undefined, '1.0.1', '1.1', '2'])
  })

  test('names the limit when the tree is too deep', () => {
    const stairs = fromLevels(Array.from({ length: 10_000 }, (_, index) => index + 1))
    expect(() => nest(stairs)).toThrow('outline depth limit of 500')
    expect(() => nest(fromLevels([1, 1e9]), { gaps: 'fill' })).toThrow('outline depth limit')
  })

  test('refuses what is not a list of headings', () => {
    expect(() => nest([{ depth: 1 }])).toThrow('heading 1 has no numeric "level"')
    expect(() => nest(null)).toThrow('nest takes an array')
  })
})

describe('selection', () => {
  const listed = (options) => {
    const headings = ['1 Tea', '2 Tea', '3 Legal', '4 Legal notes', '2 '].map((line) => ({
      level: Number(line[0]),
      text: line.slice(2),
    }))
    return flatten(toOutline(assignIds(headings), options)).map(({ id }) => id)
  }

  test.each([
    [{}, ['tea', 'tea-1', 'legal', 'legal-notes']],
    [{ minDepth: 2, maxDepth: 3 }, ['tea-1', 'legal']],
    [{ skip: 'legal|tea' }, ['legal-notes']],
    [{ skip: /Legal/g }, ['tea', 'tea-1']],
    [{ skip: ({ id, level }) => id === 'tea' || level > 3 }, ['tea-1', 'legal']],
  ])('comes after the IDs with %o', (options, expected) => {
    expect(listed(options)).toEqual(expected)
  })
})

describe('labels', () => {
  test('merges runs and moves white space out of tags', () => {
    const label = createLabel()
    label.add(' a\u00a0', ['em'])
    label.add('b ', ['em', 'code'])
    label.add('', ['strong'])
    label.add(' c ')
    expect(label.finish()).toEqual({
      text: 'a b c',
      content: [{ tag: 'em', children: ['a ', { tag: 'code', children: ['b'] }] }, ' c'],
    })
  })
})

describe('errors', () => {
  test.each([
    [{ maxdepth: 2 }, /unknown option "maxdepth"; allowed: minDepth, maxDepth/],
    [{ constructor: 2 }, /unknown option "constructor"/],
    [{ maxDepth: '2' }, 'option "maxDepth" must be a whole number from 1, not "2"'],
    [{ gaps: 'pad' }, 'option "gaps" must be "collapse" or "fill", not "pad"'],
    [{ skip: '(' }, 'option "skip" must be a regular expression'],
    [{ slug: 'github' }, 'such as a style imported from core'],
    [{ minDepth: 3, maxDepth: 2 }, '"minDepth" must not be above "maxDepth"'],
    ['h2', 'options must be an object, not "h2"'],
  ])('refuses the options %j', (options, message) => {
    expect(() => checkOptions(options, commonChecks)).toThrow(message)
  })

  test('takes null for the default', () => {
    expect(checkOptions({ skip: null, prefix: 'x' }, commonChecks)).toEqual({ prefix: 'x' })
  })

  test('carries a code, the file and the line', () => {
    const error = inFile('a.md', new TocsmithError('invalid-input', 'bad', { line: 3 }))
    expect(error).toBeInstanceOf(TocsmithError)
    expect(error).toMatchObject({ code: 'invalid-input', file: 'a.md', line: 3 })
    expect(error.message).toBe('a.md:3: bad')
  })
})
