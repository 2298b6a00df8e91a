import { describe, expect, test } from 'vitest'
import { findProgram, isMissing } from '../../../test/tools.js'
import { drive } from './editor.js'

const guide = '# Guide\n\n## B\n\nbee\n\n### Deep\n\n😀 é deep\n\n## A\n\nant\n\n## C\n\ncat\n'
const tree = ['  Guide', '    B', '      Deep', '    A', '    C']
const titles = (panes) => panes.tree.join('|').replaceAll('  ', '.')

describe.each(['vim', 'nvim'])('in %s', (name) => {
  const editor = findProgram(name)
  const it = test.skipIf(isMissing(name, editor))
  const run = (steps, options) => drive(editor, { text: guide, steps, ...options })

  it('opens the tree at the cursor, jumps, follows, and closes', async () => {
    const seen = await run([
      ...[':9', ':Tocsmith', ':See', 'G<CR>', ':See'],
      // Vim sends no CursorMoved while a script runs.
      ...[':13', ':doautocmd <nomodeline> CursorMoved', ':See'],
      ...[':Tocsmith', 'U<Space><Down>', ':See', 'P<LeftRelease>', ':See', 'q', ':See winnr("$")'],
    ])
    expect(seen[0]).toMatchObject({ in: 'tree', tree, row: 4 })
    expect(seen[1]).toMatchObject({ in: 'body', line: 15 })
    expect(seen[2].row).toBe(5)
    expect(seen[3]).toMatchObject({ in: 'tree', row: 5, line: 11 })
    expect(seen[4]).toMatchObject({ in: 'tree', line: 1 })
    expect(seen[5]).toBe(1)
  })

  it('shows unsaved headings on entry, also those that a list leaves out', async () => {
    const steps = [':Tocsmith', '<Tab>Go## New <!-- omit in toc --><Esc><C-W>p', ':See']
    const [panes] = await run(steps, { files: { 'tocsmith.config.json': '{"maxDepth": 1}' } })
    expect(panes.tree).toEqual([...tree, '    New'])
  })

  it('moves sections, and undoes each edit in one step', async () => {
    const seen = await run([
      ':Tocsmith',
      '3G__',
      ':See',
      '>>',
      ':See',
      '<Tab>u',
      ':See',
      ':Tocsmith',
      'u',
      ':See',
      '5G^^G<<',
      ':See',
    ])
    expect([titles(seen[0]), seen[0].row, seen[0].line]).toEqual([
      '.Guide|..A|..B|...Deep|..C',
      4,
      7,
    ])
    expect(seen[1].text).toContain('### B\n\nbee\n\n#### Deep')
    expect(seen[2].text).toBe(seen[0].text)
    expect(seen[3]).toMatchObject({ text: guide, tree })
    expect(titles(seen[4])).toBe('.Guide|..A|..B|...Deep|.C')
    expect(seen.folder.read('a.md')).toBe(guide)
  })

  it('cuts, copies and pastes at the level of the place', async () => {
    const seen = await run([':Tocsmith', '5Gdd4Gpp', ':See', '3G"ayygg"app', ':See'])
    expect(titles(seen[0])).toBe('.Guide|..B|...Deep|...A|..C')
    expect(seen[0].text).toContain('### A\n\nant\n')
    expect(titles(seen[1])).toBe('.B|..Deep|..A|.Guide|..B|...Deep|...A|..C')
  })

  it('edits a selection of siblings as one change', async () => {
    const seen = await run([':Tocsmith', '3GVjj__', ':See', 'u', ':See', '4GVjdd', ':See'])
    expect(titles(seen[0])).toBe('.Guide|..C|..B|...Deep|..A')
    expect(seen[1].text).toBe(guide)
    expect(seen[2]).toMatchObject({ text: guide, message: expect.stringContaining('same parent') })
  })

  it('adds, renames and sorts, and links follow', async () => {
    const steps = [':Tocsmith', '5Gr<C-U>Zoo<CR>aaBat<CR>AAKid<CR>P', ':TocsmithSort i', ':See']
    const [panes] = await run(steps, { text: `${guide}[up](#a)\n` })
    expect(titles(panes)).toBe('.Guide|..B|...Deep|..Bat|...Kid|..C|..Zoo')
    expect(panes.text).toContain('[up](#zoo)')
  })

  it('offers a title as it is written, so a rename keeps its markup', async () => {
    const [panes] = await run([':Tocsmith', '2Gr now<CR>', ':See'], {
      text: '# [Call `a`](/u) it\n',
    })
    expect(panes.text).toBe('# [Call `a`](/u) it now\n')
  })

  it('says why an edit is refused, and changes nothing', async () => {
    const seen = await run([
      ':Tocsmith',
      '3G^^',
      ':See',
      ':call setbufvar(g:body, "&readonly", 1)',
      'dd',
      ':See',
    ])
    expect(seen[0].message).toContain('"B" is already the first section under "Guide"')
    expect(seen[1]).toMatchObject({ text: guide, message: 'tocsmith: the document is read-only' })
  })

  it('keeps the encoding and the line ends, and refuses to damage invalid bytes', async () => {
    const text = Buffer.from('# \xe9\r\n\r\n# A\r\n', 'latin1')
    const seen = await run(
      [
        ':Tocsmith',
        '2G__<Tab>',
        ':write',
        ':edit! ++enc=utf-8 ++bad=keep',
        ':set noreadonly',
        ':Tocsmith',
        '2G__',
        ':See Panes().message',
      ],
      { text },
    )
    expect(seen.folder.bytes('a.md').toString('latin1')).toBe('# A\r\n\r\n# \xe9\r\n')
    expect(seen[0]).toContain('bytes that are not text')
  })

  it('searches into the quickfix list', async () => {
    const list = ':See map(getqflist(), {_, item -> [item.lnum, item.col, item.text]})'
    const seen = await run([
      ':TocsmithGrep deep|cat not *C',
      list,
      ':cfirst',
      ':See expand("<cword>")',
      ':17',
      ':TocsmithGrep',
      list,
    ])
    expect([...seen]).toEqual([[[9, 9, 'Guide/B/Deep']], 'deep', [[17, 1, 'Guide/C']]])
  })

  it.skipIf(!findProgram('python3'))('runs code blocks into the log', async () => {
    const text =
      '# P\n```py\nprint(6 * 7)\nexit(3)\n```\n```\n42\n```\n# V\n```vim\necho "é" &ft\nthrow "no"\n```\n'
    const [log] = await run(
      [':Tocsmith', '2G\\e3G\\e', ':See getbufline("tocsmith://log", 1, "$")'],
      { text },
    )
    expect(log).toEqual([
      '--- P (python) ---',
      '42',
      'Exit code 3',
      '',
      '--- V (vim) ---',
      'é markdown',
      'Error in line 2: no',
    ])
  })

  it("outlines and runs folds with the window's marker", async () => {
    const text = '" One [[[1\nlet g:ran = 1\n" Two [[[1\nlet g:ran = 2\n'
    const steps = [
      ':setlocal foldmethod=marker foldmarker=[[[,]]]',
      ':Tocsmith',
      '2G',
      ':TocsmithRun',
      ':See',
      ':See g:ran',
    ]
    expect([...(await run(steps, { name: 'a.vim', text }))]).toMatchObject([
      { tree: ['  One', '  Two'] },
      1,
    ])
  })

  it('takes the language from the argument or the file type, and else asks for it', async () => {
    const steps = [
      ':Tocsmith',
      ':See',
      ':set filetype=org',
      ':Tocsmith',
      ':See',
      ':Tocsmith hashes',
      ':See',
    ]
    const seen = await run(steps, { name: 'notes', text: 'x\n* Star\n# Hash\n' })
    expect(seen[0]).toMatchObject({
      in: 'body',
      message: expect.stringContaining('cannot tell the language'),
    })
    expect([seen[1].tree, seen[2].tree]).toEqual([['  Star'], ['  Hash']])
  })

  it('treats titles and file names as text', async () => {
    const title = '--write $(touch x) \'|let g:hit=1|" %{1} vim: set shiftwidth=7:'
    const text = `# A\n${'\n'.repeat(6)}# ${title}\n${'\n'.repeat(6)}`
    const seen = await run(
      [
        ':Tocsmith',
        ':doautocmd BufEnter',
        `2Gaa${title}<CR>`,
        ':See',
        ':See [&shiftwidth, exists("g:hit")]',
      ],
      { name: '-a b\'$(touch x)|%".md', text },
    )
    expect(seen[0].tree).toEqual(['  A', `  ${title}`, `  ${title}`])
    expect(seen[1]).toEqual([8, 0])
    expect(seen.folder.list()).not.toContain('x')
  })

  it('closes the tree with its document', async () => {
    const seen = await run([
      ':new',
      ':wincmd p',
      ':Tocsmith',
      '<Tab>',
      ':quit',
      ':See winnr("$")',
      ':sbuffer a.md',
      ':Tocsmith',
      ':bwipeout a.md',
      ':sleep 50m',
      ':See bufnr("tocsmith://")',
    ])
    expect([...seen]).toEqual([1, -1])
  })

  it('says so when the command is missing, and has help', async () => {
    const seen = await run([
      ':let g:tocsmith_command = "no-such-program"',
      ':Tocsmith',
      ':See',
      ':call tocsmith#keys#help()',
      ':See getline(".")',
    ])
    expect(seen[0].message).toContain('cannot find the program "no-such-program"')
    expect(seen[1]).toContain('Keys in the tree')
  })
})
