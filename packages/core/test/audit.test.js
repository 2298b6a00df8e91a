import { audit, nest } from '@tocsmith/core'
import { expect, test } from 'vitest'

/** `2 Tea#x` is an h2 called Tea with the ID x. */
const outlineOf = (lines, options) =>
  nest(
    lines.map((line, index) => {
      const [text, id = `id${index}`] = line.slice(2).split('#')
      return { level: Number(line[0]), text, id }
    }),
    options,
  )
const found = (lines, options) =>
  audit(outlineOf(lines), options).map(({ rule, entry }) => `${rule} ${entry.text}`)

test.each([
  ['skipped-level', ['1 A', '3 B', '4 C', '2 D'], 'B'],
  ['first-heading-too-deep', ['2 A', '1 B'], 'A'],
  ['multiple-h1', ['1 A', '1 B'], 'B'],
  ['empty-heading', ['1 A', '2 '], ''],
  ['duplicate-id', ['1 A#x', '2 B#x'], 'B'],
  ['duplicate-sibling', ['1 A', '2 B', '3 C', '2 D', '3 C', '2 B'], 'B'],
])('finds %s, unless it is turned off', (rule, lines, text) => {
  expect(found(lines)).toEqual([`${rule} ${text}`])
  expect(found(lines, { rules: { [rule]: false } })).toEqual([])
})

test('finds a missing h1 once', () => {
  const rules = { 'first-heading-too-deep': false }
  expect(found(['2 A', '2 B'], { rules })).toEqual(['no-h1 A'])
  expect(found(['2 A', '2 B'], { rules: { ...rules, 'no-h1': false } })).toEqual([])
})

test('is quiet on a healthy outline and on an empty one', () => {
  expect(found(['1 A', '2 B', '3 C', '2 D'])).toEqual([])
  expect(audit([])).toEqual([])
})

test('counts an outside title as the h1', () => {
  expect(found(['2 A'], { title: true })).toEqual([])
  expect(found(['3 A', '1 B'], { title: true })).toEqual([
    'first-heading-too-deep A',
    'multiple-h1 B',
  ])
})

test('sees through filled gaps, and returns the entry itself', () => {
  const outline = outlineOf(['1 A', '3 B'], { gaps: 'fill' })
  const findings = audit(outline)
  expect(findings).toMatchObject([{ message: '"B" is an h3 after an h1; make it an h2' }])
  expect(findings[0].entry).toBe(outline[0].children[0].children[0])
})

test('refuses an unknown rule and what is not an outline', () => {
  expect(() => audit([], { rules: { h1: false } })).toThrow(/"rules.h1"; allowed: skipped-level/)
  expect(() => audit({ toc: [] })).toThrow('expected an outline')
})
