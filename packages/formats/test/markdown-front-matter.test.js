import { updateToc } from '@tocsmith/formats'
import { readDocument } from '@tocsmith/formats/internal'
import { frontMatterOf } from '@tocsmith/markdown'
import { describe, expect, test } from 'vitest'

const body = '\n\n## Flour\n\n## Water\n'

describe.each(['\n', '\r\n'])('with %j as the line end', (lineEnd) => {
  test.each([
    ['---\ntitle: Bread\n---', 'yaml', true],
    ['---yaml\nmeta:\n  title: Bread\n---', 'yaml', false],
    ['+++\ntitle = "Bread"\n+++', 'toml', true],
    ['---toml\n[meta]\ntitle = "Bread"\n---', 'toml', false],
    ['---json\n{"title": "Bread"}\n---', 'json', true],
    ['{\n  "title": "Bread }",\n\n  "draft": true\n}', 'json', true],
    ['{ "meta": { "title": "Bread" } }', 'json', false],
    [';;;\n"title": "Bread"\n;;;', 'json', true],
    ['---js\n{\n  title: "Bread",\n}\n---', 'other', true],
    ['---js\nconst title = "Bread"\n---', 'other', true],
    ['---js\n{\n  meta: {\n    title: "Bread",\n  },\n}\n---', 'other', false],
    ['% Bread\n  and butter\n% A baker', 'other', true],
    ['%\n% A baker', 'other', false],
    ['Title: Bread\nAuthors: One\n    Two\nBase Header Level: 2', 'other', true],
    ['Date: 2020-01-01\nTags: food', 'other', false],
  ])('%j is front matter, and stays first', async (matter, syntax, titled) => {
    const [head, rest] = [matter, body].map((text) => text.replaceAll('\n', lineEnd))
    expect(frontMatterOf(head + rest).syntax).toBe(syntax)
    expect((await readDocument(head + rest, { lang: 'markdown' })).titled).toBe(titled)
    const start = `${head}${lineEnd}${lineEnd}<!-- toc -->`
    expect(updateToc(head + rest, { insert: true }).slice(0, start.length)).toBe(start)
  })
})

test.each([
  'Note: this is prose.',
  'Note: one\nWarning: two',
  'Summary: one line',
  'Title: a label\nand more prose',
  'Title: a heading\n===',
  '% of users\n---',
  '%20 is a space',
  '{"not": json}',
  '{"a": 1} and prose',
  '---json\n{"never": "closed"}',
  '--- so\nit goes\n---',
])('%j is no front matter', (text) => {
  expect(frontMatterOf(text + body)).toBeUndefined()
})

test('gives the text without its fences, and JSON with its braces', () => {
  expect(frontMatterOf('---\na: 1\n---\nb').text).toBe('a: 1\n')
  expect(frontMatterOf('\ufeff---\n---\n').text).toBe('')
  expect(JSON.parse(frontMatterOf(';;;\n"a": 1\n;;;').text)).toEqual({ a: 1 })
})
