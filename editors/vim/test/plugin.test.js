import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'vitest'
import { findProgram } from '../../../test/tools.js'
import { inEachEditor } from './editor.js'

const guide = '# Guide\n\n## B\n\nbee\n\n### Deep\n\n😀 é deep\n\n## A\n\nant\n\n## C\n\ncat\n'
const tree = ['  Guide', '    B', '      Deep', '    A', '    C']
const titles = (panes) => panes.tree.join('|').replaceAll('  ', '.')

inEachEditor((it, drive) => {
  const run = (steps, options) => drive({ text: guide, steps, ...options })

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

  it('extends a selection over siblings', async () => {
    const selected = `:See [line("'<"), line("'>")]`
    const keys = ['5GUVD', '3GVJ', '3GV2JK', '6GVU', '5GVKD', '3G<Space>UVJ', '3GVJR']
    const seen = await run([':Tocsmith', ...keys.flatMap((each) => [`${each}<Esc>`, selected])])
    // prettier-ignore
    expect([...seen]).toEqual([[3, 6], [3, 5], [3, 5], [3, 6], [5, 6], [3, 5], [3, 14]])
  })

  it('keeps a selection on its sections from edit to edit, and has links follow', async () => {
    const text = '[x](#a) [y](#a-1)\n# A\none\n# B\n# C\n# A\ntwo\n'
    const seen = await run(
      [':Tocsmith', '2GVJ____<Esc>', ':See', 'gvdd', ':See', 'u', ':See', 'Vu', ':See'],
      { text },
    )
    expect(seen[0].text).toBe('[x](#a-1) [y](#a)\n# C\n# A\ntwo\n# A\none\n# B\n')
    expect(seen[1].shown).toBe('C|A')
    expect(seen[2]).toMatchObject({ text: seen[0].text, row: 4 })
    expect(seen[3]).toMatchObject({ shown: 'C|A|B|A', row: 3 })
  })

  it('keeps the cursor on its section when a background refresh overtakes that of an edit', async () => {
    // The first search from now on is slow, and the timer of a refresh fires while it lasts.
    const slow = `'case "$*" in *" grep "*) mkdir slow 2>/dev/null && sleep 1;; esac; exec "$@"'`
    const seen = await run([
      ':Tocsmith',
      `:let g:tocsmith_command = ['sh', '-c', ${slow}, 'sh'] + g:tocsmith_command`,
      ':call tocsmith#outline#refresh_soon(b:tocsmith)',
      '3GV:TocsmithSort r<CR>',
      ':See',
    ])
    expect(seen[0]).toMatchObject({ shown: 'Guide|C|B|Deep|A', row: 4 })
  })

  it('sorts a range of either pane', async () => {
    const seen = await run([
      ':Tocsmith',
      '3GVJ:TocsmithSort<CR>',
      ':See',
      'u<Tab>',
      ':2,14TocsmithSort',
      ':See',
      'u',
      ':Tocsmith',
      '3GV:TocsmithSort r<CR>',
      ':See',
    ])
    expect(seen[0]).toMatchObject({ shown: 'Guide|A|B|Deep|C', row: 3 })
    expect(seen[1].text).toBe(seen[0].text)
    // A range with one sibling sorts them all.
    expect(seen[2]).toMatchObject({ shown: 'Guide|C|B|Deep|A', row: 4 })
  })

  it('keeps the cursor and a closed fold on their section through undo and redo', async () => {
    const seen = await run([
      ...[':Tocsmith', '3G<Space>__', ':See', 'u', ':See', 'gg<C-R>', ':See', 'u5Gddggu', ':See'],
      ...['<Tab>ggo## Typed<Esc><C-W>pG', 'u', ':See'],
    ])
    expect(seen[0]).toMatchObject({ shown: 'Guide|A|B+|C', row: 4 })
    expect(seen[1]).toMatchObject({ shown: 'Guide|B+|A|C', row: 3, line: 3 })
    expect(seen[2]).toMatchObject({ shown: 'Guide|A|B+|C', row: 4, line: 7 })
    expect(seen[3]).toMatchObject({ text: guide, row: 5 })
    expect(seen[4]).toMatchObject({ text: guide, shown: 'Guide|B+|A|C', row: 6 })
  })

  it('keeps a mark and a fold on the right one of two equal titles', async () => {
    const text = '# T\n## k\none\n# T\n## k\ntwo\n'
    const [panes] = await run([':Tocsmith', '2Gzc\\m__', ':See'], { text })
    expect(panes).toMatchObject({ shown: 'T|k|x T+', row: 4 })
  })

  it('opens and closes with o, c, O and C', async () => {
    const keys = ['2GC', 'o', 'o', 'c', 'ccO', '5GC', 'VO', 'gg2GVC<Space>', 'ggO']
    const seen = await run([':Tocsmith', ...keys.flatMap((each) => [each, ':See'])])
    expect(seen.map(({ row, shown }) => `${row} ${shown}`)).toEqual([
      '2 Guide+',
      '3 Guide|B+|A|C',
      '4 Guide|B|Deep|A|C',
      '3 Guide|B+|A|C',
      '2 Guide|B|Deep|A|C',
      '5 Guide|B+|A|C',
      '5 Guide|B+|A|C',
      '2 Guide|B+|A|C',
      '1 Guide|B|Deep|A|C',
    ])
  })

  it("goes to the end of a section's own text, and tells its title and path", async () => {
    const said = (key) => `:See trim(execute("normal 4G${key}"))`
    const seen = await run([':Tocsmith', said('s'), said('S'), '3GI', ':See', '<C-W>pGI', ':See'])
    expect([...seen]).toMatchObject(['Deep', 'Guide/B/Deep', { in: 'body', line: 6 }, { line: 17 }])
  })

  const folds = 'A {{{1o\nB {{{2x\nb {{{3\nC {{{1\nD {{{2xo=\nd {{{3\nE {{{1ox\ne {{{2\n'

  it("reads VOoM's marks, startup node and folding from fold markers", async () => {
    const keys = ['x', 'x', 'X', 'gg+', 'ggO\\far', '5GO\\fr', 'ggq:Tocsmith<CR>']
    const steps = [':Tocsmith', ':See', ...keys.flatMap((each) => [each, ':See'])]
    const seen = await run(steps, { name: 'notes', text: folds })
    expect(seen[0]).toMatchObject({ shown: 'A|x   B+|C|x   D|d|E|e', row: 6, line: 5 })
    expect(seen.slice(1, 5).map(({ line }) => line)).toEqual([2, 5, 2, 5])
    expect(seen[5].shown).toBe('A|x   B+|C+|E|e')
    expect(seen[6]).toMatchObject({ shown: 'A|x   B|b|C+|E|e', text: folds })
  })

  it('writes them there, each as an undo step', async () => {
    const seen = await run(
      [
        ...[':Tocsmith', '2G\\m\\=zc\\fas', ':See', 'ggVG\\Mgg\\=', ':See', 'uu', ':See'],
        ...[':call setbufvar(g:body, "&readonly", 1)', 'G\\m', ':See'],
      ],
      { name: 'notes', text: folds },
    )
    expect(seen[0].text).toBe(
      'A {{{1x=\nB {{{2x\nb {{{3\nC {{{1o\nD {{{2xo\nd {{{3\nE {{{1ox\ne {{{2\n',
    )
    expect(seen[1].text).toBe(
      'A {{{1\nB {{{2\nb {{{3\nC {{{1o\nD {{{2o\nd {{{3\nE {{{1ox\ne {{{2\n',
    )
    expect(seen[2].text).toBe(seen[0].text)
    expect(seen[3]).toMatchObject({
      text: seen[0].text,
      message: 'tocsmith: the document is read-only',
    })
    expect(seen.folder.list()).not.toContain('.local')
  })

  it('takes a stray letter off a marker only if it would become a mark', async () => {
    const text = '[[[1xx A\n[[[1oops\n'
    const steps = [':setlocal foldmarker=[[[,]]]', ':Tocsmith fmr2', '2G\\M3G\\m\\fas', ':See']
    const [panes] = await run(steps, { name: 'notes', text })
    expect(panes.text).toBe('[[[1 A\n[[[1xoops\n')
  })

  it('keeps them beside any other document, where they outlast changes and the editor', async () => {
    const first = await run([
      ':Tocsmith',
      '5G\\mG\\=3Gzc\\fas',
      ':See',
      ':See getbufvar(g:body, "&modified")',
      '5Gdd',
      'u',
      ':See',
    ])
    expect([...first]).toMatchObject([
      { text: guide, shown: 'Guide|B+|x   A|C' },
      0,
      { shown: 'Guide|B+|x   A|C' },
    ])

    const { folder } = first
    writeFileSync(folder.at('a.md'), '# Guide\n## C\nnew\n## Ant\nant\n## New\n## B\n### Deep\n')
    const files = ':See len(glob(".local/state/tocsmith/marks/*", 1, 1))'
    const second = await run([':Tocsmith', ':See', files, '<Tab>gg<C-W>pq', ':Tocsmith', ':See'], {
      folder,
    })
    expect([...second]).toMatchObject([
      { shown: 'Guide|C|x   Ant|New|B+', line: 2 },
      1,
      { line: 1 },
    ])
  })

  it('says so when marks cannot be kept or read', async () => {
    const seen = await run([
      ...[':Tocsmith', 'x', ':See', ':let g:tocsmith_marks_dir = "a.md/marks"', '2G\\m', ':See'],
      ...[
        ':let g:tocsmith_marks_dir = "marks"',
        '3G\\mq',
        ':call writefile(["{"], glob("marks/*"))',
      ],
      ...[':unlet b:tocsmith', ':Tocsmith', ':See'],
    ])
    expect(seen[0].message).toBe('tocsmith: no section is marked')
    expect(seen[1]).toMatchObject({
      shown: 'x Guide|B|Deep|A|C',
      message: expect.stringContaining('will not last'),
    })
    expect(seen[2]).toMatchObject({
      tree,
      message: expect.stringContaining('cannot read the marks'),
    })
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

  it('ships the tags of its help', async () => {
    const doc = (name) => readFileSync(join(import.meta.dirname, '../doc', name), 'utf8')
    const files = { 'doc/tocsmith.txt': doc('tocsmith.txt') }
    const { folder } = await run([':helptags doc'], { files })
    expect(doc('tags')).toBe(folder.read('doc/tags'))
  })
})
