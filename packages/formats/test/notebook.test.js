import { editOutline, outline } from '@tocsmith/formats'
import { readDocument } from '@tocsmith/formats/internal'
import { expect, test } from 'vitest'

const cells = [
  { cell_type: 'markdown', source: ['# Größe 🎉\n', '\n', 'See [a](#Load-data), ![b](b.png).'] },
  { cell_type: 'code', outputs: [{ source: ['# no \\'] }], source: ['# a comment'] },
  { source: '---\n## Load *data*\n---\n```\n# open', cell_type: 'markdown' },
  {
    cell_type: 'markdown',
    metadata: { source: '# no' },
    source: ['## Load data\n', '<a id="x" href="é.md">'],
  },
]
const source = JSON.stringify({ metadata: { cells: [] }, cells, nbformat: 4 }, undefined, 1)
const ascii = source.replace(
  /[^\n -~]/g,
  (sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, '0')}`,
)
const path = 'a.ipynb'

test.each([
  ['as Jupyter saves it', source],
  ['in ASCII, with CRLF', ascii.replaceAll('\n', '\r\n')],
  ['with the NaN that Python writes', source.replace('"nbformat": 4', '"loss": NaN')],
  ['on one line', JSON.stringify({ cells })],
])('reads the Markdown cells of a notebook %s', async (_, text) => {
  const document = await readDocument(text, { path })
  const lines = text.split('\n')
  expect(
    document.headings.map(({ id, line, column, unreachable }) => [
      id,
      lines[line - 1].substr(column - 1, 4),
      unreachable,
    ]),
  ).toEqual([
    ['Größe-🎉', '# Gr', false],
    ['Load-data', '## L', false],
    ['Load-data', '## L', true],
  ])
  expect(document.headings.every(({ line, endLine }) => endLine >= line)).toBe(true)

  const { links, anchors } = await document.format.references(document)
  expect(links.map(({ url }) => url)).toEqual(['#Load-data', 'b.png', 'é.md'])
  for (const { url, start, end } of links)
    expect(JSON.parse(`"${text.slice(start, end)}"`)).toBe(url)
  expect(anchors).toEqual(['x', 'größe-', 'load-data', 'load-data-1'])
})

test('takes a slug style in place of Jupyter’s own', async () => {
  const [title] = await outline(source, { lang: 'ipynb', slug: 'mkdocs' })
  expect(title.children.map(({ id }) => id)).toEqual(['load-data', 'load-data_1'])
})

test('refuses an edit, which would break the JSON', async () => {
  const edit = editOutline(source, { operation: 'delete', node: 'Größe 🎉' }, { path })
  await expect(edit).rejects.toThrow('a notebook cannot be edited')
})

test('finds no headings in an empty file', async () => {
  expect(await outline('', { path })).toEqual([])
})

test.each([
  ['{\n"cells": [\n<<<<<<< HEAD', /^a\.ipynb.*not valid JSON/],
  ['{\n"cells": [],\n}', /^a\.ipynb:3: .*not valid JSON/],
  ['{"worksheets": []}', /^a\.ipynb: .*no "cells"/],
])('refuses %j with the cause', async (text, message) => {
  await expect(outline(text, { path })).rejects.toThrow(message)
})
