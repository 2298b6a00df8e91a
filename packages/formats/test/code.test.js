import { codeLanguages } from '@tocsmith/code/internal/languages'
import { outline } from '@tocsmith/formats'
import { findLanguage, languages } from '@tocsmith/formats/internal'
import { expect, test } from 'vitest'

test.each([
  [{ path: 'src/a.H' }, '', 'cpp'],
  [{ path: 'a.d.ts' }, '', 'typescript'],
  [{ path: 'a.jsx' }, '', 'javascript'],
  [{ path: 'app/Rakefile' }, '', 'ruby'],
  [{ path: 'Cargo.lock' }, '', 'toml'],
  [{ path: 'run' }, '#!/usr/bin/env -S python3.11 -u\n', 'python'],
  [{ path: 'run' }, '#!/bin/bash\r\n', 'sh'],
  ...['clike', 'h', 'c++', 'h++', 'hpp'].map((lang) => [{ lang }, '', 'cpp']),
  ...['js', 'mjs'].map((lang) => [{ lang }, '', 'javascript']),
])('%j with %j is %s', (options, source, name) => {
  expect(findLanguage(options, source).name).toBe(name)
})

test.each(codeLanguages)('no other language has a name or an extension of $name', (language) => {
  const namesOf = ({ name, aliases = [], extensions = [] }) => [name, ...aliases, ...extensions]
  const others = languages.filter((other) => other !== language).flatMap(namesOf)
  expect(namesOf(language).filter((name) => others.includes(name))).toEqual([])
})

test('a quote in a regular expression hides no function', async () => {
  const source = "function tidy(s) { return s.split(/'/); }\nfunction next() {}\n"
  expect(await outline(source, { lang: 'javascript' })).toMatchObject([
    { line: 1, level: 1, text: 'tidy' },
    { line: 2, level: 1, text: 'next' },
  ])
})

test('a definition ends with its body, and equal names get their own IDs', async () => {
  expect(
    await outline('def a():\n  pass\n\nx = 1\ndef a(): pass\n', { path: 'a.py' }),
  ).toMatchObject([
    { id: 'a', kind: 'function', line: 1, column: 5, endLine: 2 },
    { id: 'a-1', line: 5, endLine: 5 },
  ])
})

test('an error names the file', async () => {
  await expect(outline('<a>'.repeat(1001), { path: 'a.xml' })).rejects.toThrow(/^a\.xml: .* 1000/)
})
