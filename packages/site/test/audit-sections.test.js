import { readDocument } from '@tocsmith/formats/internal'
import { auditDocument } from '@tocsmith/site/internal'
import { expect, test } from 'vitest'

async function remedies(html) {
  const findings = await auditDocument(await readDocument(html, { lang: 'html' }))
  return findings
    .filter(({ rule }) => rule === 'outline-algorithm')
    .map(({ message }) => message.replace(/ is an .*;/, ''))
}

test('names the level that each nested h1 needs', async () => {
  const html = '<h1>A</h1><section><h1>B</h1><div><nav><aside><h1>C</h1>'
  expect(await remedies(html)).toEqual(['"B" make it an h2', '"C" make it an h3'])
})

test('finds any level that repeats the title of the enclosing section', async () => {
  const html = '<article><h6>A</h6><section><h6>B</h6>'
  expect(await remedies(html)).toEqual(['"B" give it aria-level="7"'])
})

test.each([
  ['one h1 in a section', '<h3>Menu</h3><section><h1>A</h1><section><h2>B</h2>'],
  ['articles side by side', '<article><h1>A</h1></article><article><h1>B</h1></article>'],
  ['a section beside a heading', '<h2>A</h2><section><h2>B</h2>'],
  ['stated levels', '<h1>A</h1><nav><h1 aria-level=2>B</h1></nav><nav headingoffset=1><h1>C</h1>'],
  ['quoted or hidden sections', '<h1>A</h1><nav hidden><h1>B</h1></nav><figure><nav><h1>C</h1>'],
  ['no headings', '<section></section>'],
])('is quiet for %s', async (_, html) => {
  expect(await remedies(html)).toEqual([])
})
