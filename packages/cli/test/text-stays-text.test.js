import { fromMarkdown } from 'mdast-util-from-markdown'
import { Parser } from 'n3'
import { describe, expect, test } from 'vitest'
import { markers, project } from './project.js'

const title = 'a\x1b]0;x\x07\x1b[2J\x9b31m\u202eb'
const name = '\x1b[31m\n::error::100%,x.html'
const page = `<!-- toc --><h1>${title}</h1><h3 id="${title}">B</h3><a href="#${title}!">x</a>`
/** Every control character but the line feed. */
const control = /[^\P{Cc}\n]/u

describe.skipIf(process.platform === 'win32')('control characters in titles and file names', () => {
  test.each([
    ...['tree', 'json', 'ndjson', 'csv', 'markdown', 'html'].map((format) => `. -f ${format}`),
    ...['text', 'json', 'github'].map((format) => `audit . -f ${format}`),
    'grep . .',
    'grep . . --json',
    '. --stream',
    '. --stream -f csv',
    'write --check .',
    'write .',
  ])('do not reach the terminal from "tocsmith %s"', async (args) => {
    const { stdout, stderr } = await project({ [name]: page, [`${name}.md`]: '\0' }).run(args)
    expect(stdout).toContain('::error::100')
    expect(stderr).toContain('error: \\u001b[31m\\u000a::error::')
    expect(stdout + stderr).not.toMatch(control)
    expect(stdout + stderr).not.toMatch(/^::error::/m)
    // A list is a document, where right-to-left text needs its marks of direction.
    expect(stdout.includes('\u202e')).toBe(/markdown|html/.test(args))
  })

  test('come back whole from JSON', async () => {
    const [{ path, outline }] = await project({ [name]: page }).json('. --json')
    expect([path, outline[0].text]).toEqual([name, title])
  })
})

test('keeps a spreadsheet from running a title, an ID or a file name', async () => {
  const titles = ['=1+1', '+1', '-1', '@SUM(A1)', 'a;=1']
  const { run } = project({
    '=a.html': titles.map((text) => `<h1 id="${text}">${text}</h1>`).join(''),
  })
  const rows = (await run('. -f csv')).stdout.trim().split('\n').slice(1)
  const safe = ["'=1+1", "'+1", "'-1", "'@SUM(A1)", '"a;=1"']
  expect(rows.map((row) => row.split(',').slice(0, 6))).toEqual(
    safe.map((cell) => ["'=a.html", 'html', '1', '1', cell, cell]),
  )
})

test('keeps a title and a file name from becoming markup in a list', async () => {
  const { run } = project({ '[x](y) $&.md': '# \\<b\\> `](#z)`\n' })
  expect((await run('. -f markdown')).stdout.split('\n')).toEqual([
    '- [\\[x\\](y) \\$&.md](%5Bx%5D%28y%29%20%24%26.md)',
    '  - [\\<b> `](#z)`](%5Bx%5D%28y%29%20%24%26.md#b-z)',
    '',
  ])
})

describe('titles and IDs that look like markup or like a marker', () => {
  const titles = ['<script>', '"onclick=', '](x)', '=1+1', '__proto__', 'constructor', '-->']
  titles.push('<!-- toc -->', '<!-- tocstop -->', '{/* tocstop */}', '<!-- DOCTOC SKIP -->')
  const inHtml = (text) => text.replace(/[<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`)
  const inMarkdown = (text) => text.replace(/[^a-z\d ]/gi, '\\$&')
  const headings = (write) => titles.map((text) => `${write(text)}\n\n`).join('')
  const files = {
    'a.html': markers + headings((text) => `<h2 id="${inHtml(text)}">${inHtml(text)}</h2>`),
    'b.md': markers + headings((text) => `## ${inMarkdown(text)}`),
    'c.mdx': `{/* toc */}\n{/* tocstop */}\n${headings((text) => `## ${inMarkdown(text)}`)}`,
  }

  test.each(Object.keys(files))('survive two runs of write on %s', async (name) => {
    const { run, read, json } = project(files)
    expect(await run(`write ${name}`)).toMatchObject({ code: 0, stdout: `updated ${name}\n` })
    expect(await run(`write --check ${name}`)).toMatchObject({
      code: 0,
      stderr: '1 file up to date\n',
    })
    expect(await json(`audit ${name} --json`)).toEqual([])
    const [{ outline }] = await json(`${name} --json`)
    expect(outline.map(({ text }) => text)).toEqual(titles)
    expect(read(name)).not.toMatch(/(?<!\\)<script/)
  })

  test('read back from a Markdown list as text', async () => {
    const [list] = fromMarkdown((await project(files).run('a.html -f markdown')).stdout).children
    const links = list.children.map((item) => item.children[0].children[0])
    expect(links.map(({ children }) => children.map(({ type, value }) => [type, value]))).toEqual(
      titles.map((text) => [['text', text]]),
    )
    expect(links.map(({ url }) => decodeURIComponent(url.slice(1)))).toEqual(titles)
  })

  test('add no tag or attribute to an HTML list', async () => {
    const { stdout } = await project(files).run('a.html -f html')
    const tags = stdout.match(/<(?!\/)[^>]*>/g).slice(1)
    expect(tags.filter((tag) => !/^<(?:[ou]l|li|a href="#[^"]*")>$/.test(tag))).toEqual([])
    expect(tags.filter((tag) => tag.startsWith('<a'))).toHaveLength(titles.length)
  })

  test('read back from Turtle as literals', async () => {
    const quads = new Parser().parse((await project(files).run('a.html -f turtle')).stdout)
    const literals = quads.filter(({ object }) => object.termType === 'Literal')
    expect(literals.map(({ object }) => object.value)).toEqual(expect.arrayContaining(titles))
  })
})
