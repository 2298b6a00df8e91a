import { closeSync, createReadStream, fstatSync, mkdtempSync, openSync } from 'node:fs'
import { rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { PassThrough, Readable } from 'node:stream'
import { outline, outlineStream } from '@tocsmith/formats'
import fc from 'fast-check'
import { afterAll, expect, onTestFinished, test, vi } from 'vitest'

const folder = mkdtempSync(join(tmpdir(), 'tocsmith-stream-'))
afterAll(() => rmSync(folder, { recursive: true }))

async function collect(source, options = { lang: 'org' }) {
  const entries = []
  for await (const entry of outlineStream(source, options)) entries.push(entry)
  return entries
}
const texts = async (...args) => (await collect(...args)).map(({ text }) => text)
const byteByByte = (bytes) => Readable.from([...bytes].map((byte) => Uint8Array.of(byte)))

test('entries are flat, and have only the IDs that the text states', async () => {
  expect(await collect('* A\n*** B\n:PROPERTIES:\n:CUSTOM_ID: own\n:END:\n')).toEqual([
    { depth: 1, level: 1, text: 'A', line: 1, column: 1 },
    { depth: 2, level: 3, text: 'B', line: 2, column: 1, id: 'own' },
  ])
})

test('every kind of source is read, and an array as one text', async () => {
  const path = join(folder, 'a.org')
  writeFileSync(path, '\ufeff* file\n')
  const descriptor = openSync(path, 'r')
  const split = Buffer.from('* bü\n')
  const web = new Blob(['* web']).stream()
  const parts = ['* str', 'ing\n', split.subarray(0, 4), split.subarray(4), descriptor]
  const entries = await collect([
    ...parts,
    createReadStream(path),
    Readable.from(['* text\n']),
    web,
  ])
  expect(entries.map(({ line, text }) => line + text).join()).toBe(
    '1string,2bü,3file,4file,5text,6web',
  )
  expect(fstatSync(descriptor).isFile()).toBe(true)
  closeSync(descriptor)
})

test.each(['org', 'markdown', 'rest', 'wren'])(
  '%s gives the entries of outline(), wherever the chunks are cut',
  (lang) => {
    const pieces = [
      '* é',
      '*** 😀',
      '** skip',
      '# é',
      '### b',
      '## skip',
      '===',
      'class A {',
      '}',
      '',
    ]
    const line = fc.tuple(fc.constantFrom(...pieces), fc.constantFrom('\n', '\r\n', '\r'))
    const options = { lang, numbered: true, skip: 'skip' }
    const flat = (entries, depth) =>
      entries.flatMap(({ level, text, line, column, number, kind, children }) => [
        { depth, level, text, line, column, number, kind },
        ...flat(children, depth + 1),
      ])
    const agrees = async (lines, size) => {
      const text = lines.flat().join('')
      const bytes = Buffer.from(text)
      const chunks = []
      for (let at = 0; at < bytes.length; at += size) chunks.push(bytes.subarray(at, at + size))
      expect(await collect(chunks, options)).toEqual(flat(await outline(text, options), 1))
    }
    return fc.assert(fc.asyncProperty(fc.array(line), fc.integer({ min: 1, max: 9 }), agrees))
  },
)

const text = '* a\n* é€\n'
test.each([
  ['UTF-8 with a mark', Buffer.from(`\ufeff${text}`)],
  ['UTF-16LE with a mark', Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['UTF-16BE with a mark', Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
  ['UTF-16LE with none', Buffer.from(text, 'utf16le')],
  ['Windows-1252 after a line of ASCII', Buffer.from('* a\n* \xe9\x80\n', 'latin1')],
  ['a named encoding', Buffer.from('* a\n* \xe9\xa4\n', 'latin1'), 'iso-8859-15'],
])('%s is decoded', async (_, bytes, encoding) => {
  for (const source of [bytes, byteByByte(bytes)]) {
    expect(await texts(source, { lang: 'org', encoding })).toEqual(['a', 'é€'])
  }
})

test('a guess at the encoding comes with one warning', async () => {
  const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())
  const bytes = Buffer.from('* \xe9\n* \xe8\n', 'latin1')
  await texts(bytes, { lang: 'org', encoding: 'latin1' })
  await texts(byteByByte(bytes), { path: 'a.org' })
  const message = 'a.org: not UTF-8, so read as Windows-1252; if that is wrong, set "encoding"'
  expect(warn.mock.calls).toEqual([[message, 'TocsmithWarning']])
})

test('a page is read in the encoding that it declares', async () => {
  const page = Buffer.from('<!doctype html>\n<meta charset=koi8-r>\n<h1>\xc4\xc1</h1>', 'latin1')
  expect(await texts(byteByByte(page), { path: 'a.html' })).toEqual(['да'])
})

test('a shebang tells the language', async () => {
  expect(await texts(byteByByte(Buffer.from('#!/bin/wren\nclass A {}')), {})).toEqual(['A'])
})

test('an entry comes before the input ends, and leaving early closes the streams', async () => {
  const [live, waiting] = [new PassThrough(), new PassThrough()]
  live.write('* A\nbody\n')
  const entries = outlineStream([live, waiting], { lang: 'org' })
  expect((await entries.next()).value.text).toBe('A')
  await entries.return()
  expect([live.destroyed, waiting.destroyed]).toEqual([true, true])
})

test('a stream that fails before its turn rejects the iteration', async () => {
  const source = ['* A\n', createReadStream(join(folder, 'missing'))]
  await expect(collect(source, { path: 'b.org' })).rejects.toThrow(/^b\.org: ENOENT/)
})

test.each([
  [null, {}, 'invalid-input', 'expected a string'],
  [Readable.from([{}]), {}, 'invalid-input', 'expected a string'],
  [Buffer.from('\x89PNG\r\n\x1a\n\0\0\0\r', 'latin1'), {}, 'invalid-input', 'binary data'],
  ['', { slug: 'github' }, 'invalid-option', '"slug" needs the whole text'],
  ['', { encoding: 'klingon' }, 'invalid-option', 'unknown encoding'],
  ['', { rules: [{ name: 'x' }] }, 'invalid-option', 'rule set "x"'],
  ['', { lang: 'klingon' }, 'unknown-language', 'unknown language'],
])('bad input %# is refused', async (source, options, code, advice) => {
  const error = { code, message: expect.stringContaining(advice) }
  await expect(collect(source, { lang: 'org', ...options })).rejects.toMatchObject(error)
})

test.each([
  ['org', 'line length limit'],
  ['markdown', 'Markdown is read whole'],
])('%s names the limit on what it has to hold', async (lang, advice) => {
  const endless = Array(2049).fill('x'.repeat(65_536))
  const error = { code: 'limit-exceeded', message: expect.stringContaining(advice) }
  await expect(collect(endless, { lang })).rejects.toMatchObject(error)
})
