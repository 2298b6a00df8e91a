import { describe, expect, test } from 'vitest'
import { TextDocument } from 'vscode-languageserver-textdocument'
import { editor } from './editor.js'

/** An editor with `name` open, and a way to send the extension's requests about it. */
async function opened(name, files) {
  const app = await editor(files)
  await app.open(name)
  const ask = (method, params) =>
    app.connection.sendRequest(`tocsmith/${method}`, {
      textDocument: { uri: app.uriOf(name) },
      ...params,
    })
  return { ...app, ask }
}

const names = (items) =>
  items
    .map(
      ({ name, text, children }) =>
        (name ?? text) + (children?.length ? `[${names(children)}]` : ''),
    )
    .join(' ')

describe('rules among the settings', () => {
  const notes = 'intro\n■One\n□Sub\ntext\n■Two\n'
  const squares = { ext: '.txt', bullets: ['■', '□'] }
  const readers = ['rules']

  test.each([
    ['has TOF and EOF unless it says otherwise', squares, 'TOF One[Sub] Two EOF'],
    ['may leave them out', { ...squares, showTOF: false, showEOF: false }, 'One[Sub] Two'],
    ['may have unknown keys', { ...squares, note: 'mine' }, 'TOF One[Sub] Two EOF'],
    ['takes bullets before rules', { ...squares, rules: [] }, 'TOF One[Sub] Two EOF'],
    ['may name a folder', { ...squares, ext: 'log/a.txt' }, 'TOF One[Sub] Two EOF'],
    ['may be for every file', { ...squares, ext: '' }, 'TOF One[Sub] Two EOF'],
    ['may have no rules', { ext: '.txt', rules: [] }, 'TOF EOF'],
  ])("regexpOutline's set %s", async (_, set, expected) => {
    const { ask } = await opened('log/a.txt', { 'log/a.txt': notes })
    const settings = { regexpOutline: JSON.stringify([set]) }
    expect(names(await ask('symbols', { settings, readers }))).toBe(expected)
  })

  test('a bad rule is named once, and the others work', async () => {
    const { ask, heard } = await opened('a.txt', { 'a.txt': notes })
    const rules = [
      { level: 1, format: '(' },
      { level: 1, format: '^■(.+)$', nameIdx: 1, detail: 'H1' },
    ]
    const settings = { regexpOutline: JSON.stringify([{ ext: '.txt', rules }, 7]), rules: [{}] }
    const before = heard.shown.length
    await ask('symbols', { settings, readers })
    const symbols = await ask('symbols', { settings, readers })
    expect(symbols[1]).toMatchObject({ name: 'One', detail: 'H1' })
    expect(heard.shown.slice(before)).toEqual([
      expect.stringContaining('tocsmith.rules: rule set 1: give it a "name" or an "ext"'),
      expect.stringMatching(/headerRulesEachExt: rule set ".txt": rule 1: .*regular expression/),
      expect.stringContaining('headerRulesEachExt: rule set 2 needs an "ext"'),
    ])
  })

  test('a setting that is not JSON is named', async () => {
    const { ask, heard } = await opened('a.txt', { 'a.txt': notes })
    expect(await ask('symbols', { settings: { regexpOutline: '[{' }, readers })).toBe(null)
    expect(heard.shown.at(-1)).toContain('headerRulesEachExt: it is not JSON')
  })

  test("the project's rules come before the editor's", async () => {
    const config = JSON.stringify({ rules: [{ ext: '.txt', bullets: ['□'] }] })
    const { ask } = await opened('a.txt', { 'a.txt': notes, 'tocsmith.config.json': config })
    expect(names(await ask('symbols', { settings: { rules: [squares] }, readers }))).toBe('Sub')
  })

  test('a set may be called like the language, in place of an extension', async () => {
    const { ask } = await opened('NOTES', { NOTES: notes })
    const settings = { rules: [{ name: 'plaintext', bullets: ['■'] }] }
    expect(await ask('folds', { settings, readers })).toEqual([{ startLine: 1, endLine: 3 }])
  })

  test('a page that they claim is still edited as a page', async () => {
    const { ask } = await opened('a.md', { 'a.md': `# Title\n\n${notes}` })
    const settings = { rules: [{ ...squares, ext: '.md' }] }
    expect(names(await ask('symbols', { settings, readers }))).toBe('One[Sub] Two')
    expect(names((await ask('sections', { settings })).items)).toBe('Title')
  })

  test.each([
    ['a.org', '* A\n', 'markup'],
    ['a.ini', '[A]\n', 'code'],
  ])('%s has symbols only if its reader is asked for', async (name, text, reader) => {
    const { ask } = await opened(name, { [name]: text })
    expect(await ask('symbols', { readers })).toBe(null)
    expect(names(await ask('symbols', { readers: [reader] }))).toBe('A')
  })
})

describe('the section tree', () => {
  const files = {
    'a.md': '# T\n\n> # Quoted\n\n## Use `it`\n\n## Same\n\none\n\n## Same\n\ntwo\n',
    'b.md': '[second](a.md#same-1)\n',
  }

  test('has the sections, with their titles as written', async () => {
    const { ask } = await opened('a.md', files)
    const { items, hasHeadings } = await ask('sections')
    expect([names(items), hasHeadings]).toEqual(['T[Use it Same Same]', true])
    expect(items[0].children[0]).toMatchObject({ index: 2, written: 'Use `it`', startLine: 4 })
  })

  test('a move takes the links of other files along', async () => {
    const { ask, outcome } = await opened('a.md', files)
    const edit = { operation: 'move', node: 4, before: 2 }
    const result = await ask('editSection', { version: 1, edit })
    expect(result.line).toBe(4)
    expect(outcome(result.edit)).toEqual({
      'a.md': '# T\n\n> # Quoted\n\n## Same\n\ntwo\n\n## Use `it`\n\n## Same\n\none\n',
      'b.md': '[second](a.md#same)\n',
    })
  })

  test.each([
    [0, { operation: 'up', node: 3 }, 'the text has changed'],
    [1, { operation: 'up', node: 9 }, 'there is no section 9'],
    [1, { operation: 'move', node: 0, after: 2 }, 'cannot move into itself'],
  ])('refuses, at version %i, %j', async (version, edit, reason) => {
    const { ask } = await opened('a.md', files)
    await expect(ask('editSection', { version, edit })).rejects.toThrow(reason)
  })
})

describe('the list', () => {
  const body = '## A\n\n## B\n'
  const list = '<!-- toc -->\n\n- [A](#a)\n- [B](#b)\n\n<!-- tocstop -->\n'

  async function after(name, text, occasion, line, others) {
    const { ask } = await opened(name, { [name]: text, ...others })
    const position = line === undefined ? undefined : { line, character: 0 }
    const { edits, reason } = await ask('list', { occasion, position })
    return reason ?? TextDocument.applyEdits(TextDocument.create('', '', 0, text), edits)
  }

  test.each([
    ['on the blank line of the cursor', `# T\n\nx\n\n${body}`, 3, `# T\n\nx\n\n${list}\n${body}`],
    ['in its usual place from below all headings', `# T\n\n${body}`, 5, `# T\n\n${list}\n${body}`],
    ['in its usual place from a line of text', `# T\n\n${body}`, 4, `# T\n\n${list}\n${body}`],
    [
      'in its usual place from a code block',
      `# T\n\n${body}\n~~~\n\n~~~\n`,
      7,
      `# T\n\n${list}\n${body}\n~~~\n\n~~~\n`,
    ],
    ['only once', `# T\n\n${list}\n${body}`, 10, 'the table of contents is up to date'],
    ['not without headings', 'text\n', 0, 'this file has no headings to list'],
  ])('is inserted %s', async (_, text, line, expected) => {
    expect(await after('a.md', text, 'insert', line)).toBe(expected)
  })

  test('is inserted in HTML at the cursor, and nowhere else', async () => {
    const page = '<h1>T</h1>\n\n<h2>A</h2>\n'
    expect(await after('a.html', page, 'insert', 1)).toMatch(
      /<!-- toc -->.*href="#a".*<h2 id="a">/s,
    )
    await expect(after('a.html', page, 'insert', 0)).rejects.toThrow(
      'put the cursor on a blank line',
    )
  })

  test('saving updates a list, and touches no file without one', async () => {
    const stale = `# T\n\n${list.replace('- [B](#b)\n', '')}\n${body}`
    expect(await after('a.md', stale, 'save')).toBe(`# T\n\n${list}\n${body}`)
    expect(await after('a.html', '<h2>A</h2>', 'save')).toBe('<h2>A</h2>')
    expect(await after('a.org', '* A\n', 'save')).toBe('* A\n')
    const config = { 'tocsmith.config.json': '{"exclude": ["a.md"]}' }
    expect(await after('a.md', stale, 'save', 0, config)).toBe(stale)
  })

  test('a list across files is filled too', async () => {
    const text = '# T\n\n<!-- toc files="*.md" -->\n'
    expect(await after('a.md', text, 'update', 0, { 'b.md': '# Bee\n' })).toContain('[Bee](b.md)')
  })
})
