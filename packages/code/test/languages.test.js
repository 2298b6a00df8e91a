import { outlineCode } from '@tocsmith/code'
import { describe, expect, test } from 'vitest'
import { samples } from './samples.js'
import { ranges, sketch } from './sketch.js'

describe.each(Object.entries(samples))('%s', (lang, [source, expected]) => {
  test('nests as the source does', async () => {
    expect(await sketch(lang, source)).toBe(expected)
  })

  test('gives the same with CRLF, with CR and with a byte order mark', async () => {
    const outline = await outlineCode(source, { lang })
    const others = [
      source.replaceAll('\n', '\r\n'),
      source.replaceAll('\n', '\r'),
      `\ufeff${source}`,
    ]
    for (const other of others) expect(await outlineCode(other, { lang })).toEqual(outline)
  })

  test('lists nothing for an empty file', async () => {
    expect(await outlineCode('', { lang })).toEqual([])
  })
})

test('an entry has its kind, its detail, and the place of its name in UTF-16', async () => {
  const source = '/*😀*/ class A {\n  run(\n    a,\n    b,\n  ) {}\n}'
  const run = { level: 2, text: 'run', id: 'run', kind: 'function', detail: '(a, b)', children: [] }
  expect(await outlineCode(source, { lang: 'javascript' })).toEqual([
    {
      ...{ level: 1, text: 'A', id: 'a', kind: 'class', line: 1, column: 14, endLine: 6 },
      children: [{ ...run, line: 2, column: 3, endLine: 5 }],
    },
  ])
})

test('equal names get different IDs, and the common options apply', async () => {
  const source = 'def a():\n  def b(): pass\ndef a(): pass\ndef _(): pass'
  const outline = await outlineCode(source, { lang: 'python', maxDepth: 1, prefix: 'x-' })
  expect(outline.map(({ id, children }) => [id, children.length]).join()).toBe(
    'x-a,0,x-a-1,0,x-_,0',
  )
})

test('refuses a missing or unknown language, and bytes', async () => {
  await expect(outlineCode('', {})).rejects.toThrow(/"lang" must be set to "c" or/)
  await expect(outlineCode('', { lang: 'cobol' })).rejects.toThrow(/not "cobol"/)
  await expect(outlineCode(Buffer.from(''), { lang: 'c' })).rejects.toThrow(/decode bytes/)
})

test.each([
  [
    'python',
    '#!/bin/python\n@a\n\n@b(\n 1)\ndef f():\n  pass\n\n# far\n\n# near\ndef g(): pass',
    'f 2-7,g 11-12',
  ],
  [
    'typescript',
    '/** Doc\n */\n@a()\nexport class A {\n  // m\n  @b @c // d\n  m() {}\n  x = 1 // own\n  y = 2\n}',
    'A 1-10,m 5-7,x 8-8,y 9-9',
  ],
  ['rust', '//! File\n/// Doc\n#[derive(X)]\nstruct A;\n/// B\nfn b() {}\n', 'A 2-4,b 5-6'],
  [
    'cpp',
    '// Doc\ntemplate <class T>\nAPI\nT f() {\n}\ntypedef struct {\n int a;\n} B;',
    'f 1-5,B 6-8,a 7-7',
  ],
  ['java', '/** Doc */\n@A\nclass B {\n}', 'B 1-4'],
  ['go', 'package a\n\n// F does.\nfunc F() {\n}\n', 'a 1-1,F 3-5'],
  ['toml', '[a]\nx = 1\n\n# About b\n[b]\ny = [\n 1,\n]\n', 'a 1-2,x 2-2,b 4-8,y 6-8'],
  [
    'yaml',
    'a: |\n  text\n\n# About b\nb:\n  - c: 1\n    d:\n\ne: [\n  1 ]\n',
    'a 1-2,b 4-7,[0] 6-7,c 6-6,d 7-7,e 9-10',
  ],
  ['json', '{\n// About\n"a": [\n1\n],\n"b":\n2\n}', 'a 2-5,b 6-7'],
  ['xml', '<a>\n<!-- About -->\n<b\n/>\n<c>\n</c\n>\n</a>', 'a 1-8,b 2-4,c 5-7'],
  ['ini', '[a]\nx = 1\n  more\n\n; About\n[b]\n', 'a 1-3,x 2-3,b 5-6'],
])(
  'a range in %s takes in decorators and the comments directly above',
  async (lang, source, expected) => {
    expect((await ranges(lang, source)).join()).toBe(expected)
  },
)

test("Python has VOoM's comment headings, each with its frame", async () => {
  const source = `####
### Set-up ###
####
def f():
    #-- Step in C#
    x = 1  ### trailing
#======
# plain
#== End ==
`
  expect(await ranges('python', source)).toEqual([
    'Set-up 1-3',
    'f 4-6',
    'Step in C# 5-5',
    'End 9-9',
  ])
  expect(await sketch('sh', '### Not here')).toBe('')
})

test('a marked heading may have spaces inside, but not at its ends', async () => {
  expect(await sketch('c', '/* %%One two%% %%Three%% */\n// 5%% of 10 %%')).toBe('One two | Three')
})

test('several YAML documents, or lines of JSON, are an entry each', async () => {
  expect(await sketch('yaml', '---\na: 1\n---\nb: 2\n')).toBe('document 1 [a] | document 2 [b]')
  expect(await sketch('json', '{"a":1}\n{"b":2}\n')).toBe('[0] [a] | [1] [b]')
})

test('PHP without an opening tag is read as code', async () => {
  expect(await ranges('php', '// Doc\nfunction a() {\n}')).toEqual(['a 1-3'])
})
