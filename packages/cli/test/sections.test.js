import { pathToFileURL } from 'node:url'
import { sectionsAsHashref } from '@tocsmith/html'
import { Parser } from 'n3'
import { expect, test } from 'vitest'
import { project } from './project.js'

const page = `<h1 id=a>A</h1>
<nav>
</nav>
<section>
  <h1>B</h1>
</section>
<p>Back in A.
`
const objects = (turtle, name) =>
  new Parser()
    .parse(turtle)
    .filter(({ predicate }) => predicate.value.endsWith(name))
    .map(({ object }) => object.id)

test('prints the tree, with only the IDs that the page has', async () => {
  expect(await project({ 'a.html': page }).run('a.html --sections')).toMatchObject({
    code: 0,
    stdout: '1  A  #a\n2  ├─ Untitled NAV  untitled\n5  └─ B\n',
  })
})

test("ends a section at its element's end, and reads only HTML from a folder", async () => {
  const files = await project({ 'a.html': page, 'b.md': '# B\n' }).json('. --sections --json')
  const children = [
    { line: 2, column: 1, endLine: 3 },
    { line: 5, column: 3, endLine: 6 },
  ]
  expect(files).toMatchObject([{ path: 'a.html', outline: [{ line: 1, endLine: 7, children }] }])
})

test('lists a section with no ID as plain text, and says how to get links', async () => {
  const { run } = project({ 'a.html': page, 'b.html': '<h1>[x](#y)</h1>' })
  const { stdout, stderr } = await run('. --sections -f markdown')
  expect(stdout).toBe(
    '- [a.html](a.html)\n  - [A](a.html#a)\n    - Untitled NAV\n    - B\n' +
      '- [b.html](b.html)\n  - \\[x\\](#y)\n',
  )
  expect(stderr).toContain('tocsmith write')
})

test("prints the Perl module's JSON, with paths for several files", async () => {
  const { json } = project({ 'a.html': page })
  const outline = sectionsAsHashref(page, { defaultLanguage: 'fi' })
  expect(await json('a.html -f hashref --default-language fi')).toEqual(outline)
  expect(await json('. -f hashref --default-language fi')).toEqual([{ path: 'a.html', outline }])
})

test('keeps a title text in Turtle and in a terminal', async () => {
  const title = '" . <a> <b> """ \\ \u001b[2J \u009b \u202e 🍵'
  const { run, at } = project({ 'a.html': `<h1 id=a lang=EN>${title.replaceAll('<', '&lt;')}` })
  const { stdout } = await run('a.html -f turtle')
  expect(stdout).toMatch(/^[\n -~]+$/)
  expect(objects(stdout, 'title')).toEqual([`"${title}"@en`])
  expect(objects(stdout, 'heading')).toEqual([`${pathToFileURL(at('a.html'))}#a`])
})

test('gives each of several pages its own address in one graph', async () => {
  const { run } = project({ 'a.html': page, 'x/b c.html': page })
  const flags = '--base-uri https://example.org/docs --subject /html/body/section/h1=#b=1'
  const { stdout } = await run(`. -f turtle --suppress-collections ${flags}`)
  expect(objects(stdout, 'heading').map((iri) => iri.replace('https://example.org', ''))).toEqual([
    '/docs/a.html#a',
    '/docs/a.html#b=1',
    '/docs/x/b%20c.html#a',
    '/docs/x/b%20c.html#b=1',
  ])
  expect(objects(stdout, 'part-list')).toEqual([])
})

test.each([
  ['b.md --sections', 'b.md: only HTML has sections'],
  ['a.html --sections --stream', 'leave out --stream'],
  ['a.html --microformats', '--microformats needs --sections'],
  ['a.html -f turtle --base-uri a.html', '--base-uri must be an absolute URI'],
  ['a.html -f turtle --subject nav', '--subject takes path=IRI'],
])('refuses %s', async (args, message) => {
  const { code, stderr } = await project({ 'a.html': page, 'b.md': '# B\n' }).run(args)
  expect([code, stderr]).toEqual([1, expect.stringContaining(message)])
})
