import { applySplices } from '@tocsmith/text'
import { checkEncoding, decodeFile } from '@tocsmith/text/encoding'
import { build } from 'esbuild'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'

/** Each character of `text` is one byte. */
const raw = (text) => Buffer.from(text, 'latin1')
const le = (text) => Buffer.from(text, 'utf16le')
const be = (text) => le(text).swap16()
const insert = (start, text) => ({ start, end: start, text })
const edited = (file, ...splices) => Buffer.from(file.edit(splices))

describe.each([
  ['UTF-8', 'utf-8', (text) => Buffer.from(text)],
  ['UTF-8 with a mark', 'utf-8', (text) => Buffer.from(`\ufeff${text}`)],
  ['UTF-16LE with a mark', 'utf-16le', (text) => le(`\ufeff${text}`)],
  ['UTF-16BE with a mark', 'utf-16be', (text) => be(`\ufeff${text}`)],
  ['UTF-16LE', 'utf-16le', le],
  ['UTF-16BE', 'utf-16be', be],
])('%s', (_, encoding, save) => {
  test.each([
    '# Größe 😀\r\n\rtext\n',
    '# Привет, мир\n',
    `# 一\n\n${'一丁目的文字。'.repeat(20)}\n`,
  ])('reads %j', async (text) => {
    const expected = { text, encoding, guessed: false, malformed: false }
    expect(await decodeFile(save(text))).toMatchObject(expected)
  })

  test('writes an edit as the edited text would have been saved', async () => {
    const piece = fc.string({ unit: fc.constantFrom(...'a <\r\né€語😀') })
    await fc.assert(
      fc.asyncProperty(piece, piece, piece, piece, async (before, old, after, text) => {
        const file = await decodeFile(save(`# T\n${before}${old}${after}`))
        const start = 4 + before.length
        const output = edited(file, { start, end: start + old.length, text }, insert(0, '>'))
        expect(output).toEqual(save(`># T\n${before}${text}${after}`))
      }),
    )
  })
})

describe('choosing the encoding', () => {
  const encodingOf = async (text, options) =>
    (await decodeFile(raw(text), { declared: 'html', ...options })).encoding

  test('reads undeclared bytes that are not UTF-8 as Windows-1252, and says so', async () => {
    expect(await decodeFile(raw('\x93Caf\xe9\x94 \x80'))).toMatchObject({
      text: '“Café” €',
      encoding: 'windows-1252',
      guessed: true,
      malformed: false,
    })
  })

  test('keeps to UTF-8 when only a stray byte is not', async () => {
    expect(await decodeFile(Buffer.concat([Buffer.from('“Größe”'), raw('\xa0')]))).toMatchObject({
      text: '“Größe”\ufffd',
      guessed: false,
      malformed: true,
    })
  })

  test('takes an empty file and a written U+FFFD for UTF-8', async () => {
    for (const text of ['', 'a\ufffd']) {
      const expected = { text, encoding: 'utf-8', guessed: false, malformed: false }
      expect(await decodeFile(Buffer.from(text))).toMatchObject(expected)
    }
  })

  test.each([
    ['<meta charset="KOI8-R">', 'koi8-r'],
    ['<META CHARSET=koi8-r/>', 'koi8-r'],
    ['<meta content="text/html; charset=gb2312" http-equiv=Content-Type>', 'gbk'],
    ["<?xml version='1.0' encoding='ISO-8859-2'?><html/>", 'iso-8859-2'],
    ['<?xml version="1.0" encoding="big5"?><script src="a"/><meta charset="gbk"/>', 'gbk'],
    ['<meta charset="nonsense"><meta charset="big5">', 'big5'],
    [`<style>${' '.repeat(3000)}</style><meta charset="big5">`, 'big5'],
    ['<meta charset="utf-16">', 'utf-8'],
    ['<!-- <meta charset="big5"> -->', 'utf-8'],
    ['<script>"<meta charset=big5>"</script>', 'utf-8'],
    ['<meta name="description" content="On charset=big5">', 'utf-8'],
    ['<link title="<meta charset=big5>"><meta charset="gbk">', 'gbk'],
    ['<html title="<body> <!--"><meta title="a>b" charset="gbk">', 'gbk'],
    ['<body><xmp><meta charset="big5"></xmp>', 'utf-8'],
  ])('reads the declaration of %s', async (text, encoding) => {
    expect(await encodingOf(text)).toBe(encoding)
  })

  test.each([
    ['<?xml version="1.0" encoding="big5"?><meta charset="gbk"/>', 'big5'],
    ['<?xml version="1.0"?><meta charset="gbk"/>', 'utf-8'],
    ['<meta charset="iso-8859-1"/>Caf\xe9', 'utf-8'],
  ])('reads %s as XML does', async (text, encoding) => {
    expect(await encodingOf(text, { declared: 'xml' })).toBe(encoding)
  })

  test('ranks a mark over a label over a declaration, which counts only when asked', async () => {
    const meta = '<meta charset="big5">'
    expect(await encodingOf(`\xef\xbb\xbf${meta}`, { encoding: 'gbk' })).toBe('utf-8')
    expect(await encodingOf(meta, { encoding: 'CP932' })).toBe('shift_jis')
    expect(await encodingOf(meta, { declared: undefined })).toBe('utf-8')
  })

  test.each(['klingon', '', 'replacement', 'constructor'])(
    'refuses the label %j',
    async (label) => {
      const error = { code: 'invalid-option', message: expect.stringContaining(`"${label}"`) }
      await expect(checkEncoding(label)).rejects.toMatchObject(error)
      await expect(decodeFile(raw('a'), { encoding: label })).rejects.toMatchObject(error)
    },
  )

  test.each([
    ['a PNG', raw('\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\x01')],
    ['zeros', Buffer.alloc(64)],
    ['text with a stray zero', raw('# Title\n\0 more')],
    ['UTF-32', raw('\xff\xfe\0\0#\0\0\0 \0\0\0')],
    ['noise without a zero', Uint8Array.from({ length: 999 }, (_, i) => ((i * 89) % 255) + 1)],
  ])('takes %s for binary data', async (_, bytes) => {
    expect(await decodeFile(bytes)).toBeUndefined()
  })
})

describe('writing back', () => {
  test.each([
    ['windows-1252', '\xe9\x81', 'é€ł😀', '\xe9\x80&#322;&#128512;'],
    ['iso-8859-1', '\xe9', 'é€', '\xe9&#8364;'],
    ['us-ascii', 'e', 'é', '&#233;'],
    ['windows-1251', '\xff', 'яé', '\xff&#233;'],
    // Shift_JIS has a second code for ∵, and would turn ¥ into a backslash.
    ['shift_jis', '\xfa\x5b\x95\x5c', '表¥', '\x95\x5c&#165;'],
    ['euc-kr', '\xc7\xd1', '한😀', '\xc7\xd1&#128512;'],
    ['gb18030', '\x94\x39\xfc\x36', '中😀', '\xd6\xd0\x94\x39\xfc\x36'],
    ['iso-2022-jp', '\x1b$BF|\x1b(B', '日é', '\x1b$BF|\x1b(B&#233;'],
    ['utf-8', '\xe2\x82\xff\xc3', 'é', '\xc3\xa9'],
  ])('%s keeps its bytes, and refers to what it lacks', async (encoding, kept, text, written) => {
    const file = await decodeFile(raw(`${kept}<>${kept}`), { encoding })
    const output = edited(file, insert(file.text.indexOf('>'), text))
    expect(output).toEqual(raw(`${kept}<${written}>${kept}`))
  })

  test.each(['utf-8', 'shift_jis', 'euc-jp', 'euc-kr', 'gb18030', 'big5', 'windows-1253'])(
    'keeps any bytes around an edit in %s',
    async (encoding) => {
      const noise = fc.uint8Array({ min: 0x3f, max: 0xfd }).map((bytes) => Buffer.from(bytes))
      const join = (runs, tag) => Buffer.concat(runs.flatMap((run) => [raw(tag), run]))
      await fc.assert(
        fc.asyncProperty(fc.array(noise), async (runs) => {
          const file = await decodeFile(join(runs, '<b>'), { encoding })
          const splices = [...file.text.matchAll(/<b>/g)].map(({ index }) => ({
            start: index,
            end: index + 3,
            text: '<h2>',
          }))
          expect(edited(file, ...splices.toReversed())).toEqual(join(runs, '<h2>'))
          const again = await decodeFile(file.edit(splices), { encoding })
          expect(again.text).toBe(applySplices(file.text, splices))
        }),
      )
    },
  )

  test('flags bytes that are invalid in the declared encoding', async () => {
    const file = await decodeFile(raw('<meta charset=utf-8>\xe9'), { declared: 'html' })
    expect(file).toMatchObject({ encoding: 'utf-8', guessed: false, malformed: true })
  })

  test('keeps a lone surrogate and an odd last byte of UTF-16', async () => {
    const save = (text) => Buffer.concat([le(`\ufeff\ud800${text}`), raw('x')])
    const file = await decodeFile(save('a'))
    expect(edited(file, insert(file.text.length, 'b'))).toEqual(save('ab'))
  })

  test.each([
    ['shift_jis', '\x95<', 1],
    ['iso-2022-jp', '\x1b(Ja', 0],
  ])('refuses an edit that would garble %s', async (encoding, bytes, offset) => {
    const file = await decodeFile(raw(bytes), { encoding })
    expect(() => file.edit([insert(offset, 'a')])).toThrow(/would change other bytes; save/)
  })
})

test('loads no parser, and code pages only on demand', async () => {
  const { metafile } = await build({
    entryPoints: [`${import.meta.dirname}/../src/encoding/index.ts`],
    bundle: true,
    splitting: true,
    format: 'esm',
    outdir: 'unused',
    write: false,
    metafile: true,
  })
  const inputsOf = (name) => Object.keys(metafile.outputs[`unused/${name}`].inputs).join('\n')
  expect(inputsOf('index.js')).toMatch(/decode-file/)
  expect(inputsOf('index.js')).not.toMatch(/@exodus/)
  expect(Object.keys(metafile.inputs).join('\n')).not.toMatch(/parse5|htmlparser2/)
})
