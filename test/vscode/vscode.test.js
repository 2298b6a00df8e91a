// The packed extension in the real editor. `npm run test:vscode` installs and packs them first.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest'
import { root } from '../../scripts/workspace.js'
import { launchBrowser, noBrowser } from '../browser.js'
import { scratchFolder, writeFiles } from '../install/scratch.js'
import { PATIENCE, startEditor, Workbench } from './workbench.js'

/** The editor is set up with every example of the manual. */
const settings = ['docs/vscode.md', 'docs/moving/regexp-outline.md']
  .flatMap((page) => [...readFileSync(join(root, page), 'utf8').matchAll(/^```json\n(.*?)^```/gms)])
  .reduce((all, [, json]) => ({ ...all, ...JSON.parse(json) }), {})

const page = (...blocks) => `${blocks.join('\n\n')}\n`
const list = (...entries) => `<!-- toc -->\n\n${entries.join('\n')}\n\n<!-- tocstop -->`

/** Each test has files of its own. */
const files = {
  'notes.txt': '■Spring\n□Sowing\npeas\n■Autumn\napples\n',
  'june.minutes': '== Budget\n-- Rent\n== Staff\n',
  'plan.org': '* Goals\n** Soon\n',
  'tool.py': 'class Kettle:\n    def boil(self):\n        pass\n',
  'tool.rb': 'def brew\nend\n',
  'page.html': '<h1>Tea</h1>\n',
  'own.md': page('# Own', '## Part'),
  'dead.md': page('# Dead', '[a](own.md#part) [b](own.md#prat)'),
  'rename.md': page('# Rename', list('- [Install](#install)'), '## Install'),
  'to-rename.md': page('[how](rename.md#install)'),
  'drag.md': page('# Drag', '## Tea', 'Hot.', '### Green', '## Milk', 'Cold.'),
  'drag.txt': '■One\nfirst\n■Two\nsecond\n',
  'tree.md': page('# Tree', '## Pear', '## Fig', '## Apple'),
  'to-tree.md': page('[figs](tree.md#fig)'),
  'list.md': page('# List', 'Words.', '## One'),
  'typing.md': page('# Typing', '## Brew {#hot}', '## Pour', '[p](#pour)'),
  'target.md': page('# Target', '## Strain'),
  'target.mdx': page('# Strainer'),
  'source.md': page('[a](target.md#strain)', '![cup](cup.svg)'),
  'source.html': '<a href="target.md#strain">b</a>\n',
  'cup.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>',
  'log/day.diary': '>> Monday\n',
  'site/tocsmith.config.json': '{ "maxDepth": "two" }\n',
  'tocsmith.config.json': { headingIds: true },
}

const until = (read) => expect.poll(read, { timeout: PATIENCE, interval: 100 })

describe.skipIf(noBrowser)('in VS Code', { timeout: 3 * PATIENCE }, () => {
  const home = scratchFolder()
  const folder = join(home, 'project')
  const saved = (name) => readFileSync(join(folder, name), 'utf8')
  let server, browser, vscode

  beforeAll(async () => {
    writeFiles(folder, files)
    server = await startEditor(home, settings)
    browser = await launchBrowser()
    vscode = await Workbench.open(browser, server.url, folder)
  }, 4 * PATIENCE)

  afterEach(async ({ task }) => {
    if (task.result.state !== 'fail') return
    await vscode.page.screenshot({ path: join(root, '.cache/vscode', `${task.name}.png`) })
    await vscode.keyboard.press('Escape')
  })

  afterAll(async () => {
    await browser?.close()
    await server?.stop()
  })

  async function openWith(view, name, rows) {
    await vscode.show(view)
    await vscode.open(name)
    await until(() => vscode.rows(view)).toEqual(rows)
  }

  async function problems() {
    const rows = '.markers-panel .monaco-list-row'
    if (!(await vscode.page.locator('.markers-panel').isVisible())) {
      await vscode.page.locator('#status\\.problems').click()
    }
    return (await vscode.textsOf(rows)).join('\n')
  }

  test("regexpOutline's setting makes an outline and breadcrumbs", async () => {
    await openWith('Outline', 'notes.txt', ['TOF', 'Spring', ' Sowing', 'Autumn', 'EOF'])
    await vscode.goTo(3)
    await until(() => vscode.textsOf('.monaco-breadcrumbs .label-name')).toEqual([
      'notes.txt',
      'Spring',
      'Sowing',
    ])
  })

  test('rules and markups get an outline, and code if the settings ask for it', async () => {
    await openWith('Outline', 'june.minutes', ['Budget', ' Rent', 'Staff'])
    await openWith('Outline', 'plan.org', ['Goals', ' Soon'])
    await openWith('Outline', 'tool.py', ['Kettle', ' boil'])
    await vscode.open('tool.rb')
    await vscode.page
      .locator('.outline-message', { hasText: "No symbols found in document 'tool.rb'" })
      .waitFor()
  })

  test('Markdown and HTML keep the one outline that VS Code gives them', async () => {
    await openWith('Outline', 'own.md', ['# Own', ' ## Part'])
    await openWith('Outline', 'page.html', ['h1'])
  })

  test('a dead link is a problem', async () => {
    await vscode.open('dead.md')
    await until(problems).toMatch(/"#prat".*tocsmith.*dead-fragment/)
    expect(await problems()).not.toMatch(/"#part" is not/)
  })

  test('a rename changes the list and another file, and can be undone', async () => {
    // Open, so that its tab shows when it is saved. VS Code can lose an undo during that save.
    await vscode.open('to-rename.md')
    await vscode.open('rename.md')
    await vscode.goTo(9, 5)
    await vscode.keyboard.press('F2')
    await vscode.editor.locator('.rename-box input:focus').fill('Set up')
    await vscode.keyboard.press('Enter')
    await until(() => saved('to-rename.md')).toBe(page('[how](rename.md#set-up)'))
    await until(() => saved('rename.md')).toBe(
      page('# Rename', list('- [Set up](#set-up)'), '## Set up'),
    )

    await until(() => vscode.textsOf('.tab.dirty')).toEqual([])
    await vscode.keyboard.press('Control+z')
    await until(() => vscode.text()).toBe(files['rename.md'])
    await vscode.open('to-rename.md')
    await until(() => vscode.text()).toBe(files['to-rename.md'])
  })

  test('dragging moves a section, in one step of undo', async () => {
    await openWith('Sections', 'drag.md', ['Drag', ' Tea', '  Green', ' Milk'])
    await vscode.section('Tea').dragTo(vscode.section('Milk'))
    await until(() => vscode.text()).toBe(
      page('# Drag', '## Milk', 'Cold.', '## Tea', 'Hot.', '### Green'),
    )
    await until(() => vscode.rows('Sections')).toEqual(['Drag', ' Milk', ' Tea', '  Green'])
    await vscode.keyboard.press('Control+z')
    await until(() => vscode.text()).toBe(files['drag.md'])
    await until(() => vscode.rows('Sections')).toEqual(['Drag', ' Tea', '  Green', ' Milk'])

    await vscode.section('Green').dragTo(vscode.section('Drag'))
    await until(() => vscode.text()).toBe(
      page('# Drag', '## Green', '## Tea', 'Hot.', '## Milk', 'Cold.'),
    )
  })

  test('dragging moves a section that a rule made', async () => {
    await openWith('Sections', 'drag.txt', ['One', 'Two'])
    await vscode.section('Two').dragTo(vscode.section('One'))
    await until(() => vscode.text()).toBe('■Two\nsecond\n■One\nfirst\n')
  })

  test('the tree demotes, promotes, renames, sorts and moves, and says why it cannot', async () => {
    const shows = (...rows) => until(() => vscode.rows('Sections')).toEqual(['Tree', ...rows])
    await openWith('Sections', 'tree.md', ['Tree', ' Pear', ' Fig', ' Apple'])
    await vscode.section('Fig').click()
    await vscode.cursorAt(5, 4)
    await vscode.keyboard.press('Alt+ArrowRight')
    await shows(' Pear', '  Fig', ' Apple')
    await vscode.keyboard.press('Alt+ArrowLeft')
    await shows(' Pear', ' Fig', ' Apple')

    await vscode.keyboard.press('F2')
    await vscode.input.fill('Date')
    await vscode.keyboard.press('Enter')
    await until(() => saved('to-tree.md')).toBe(page('[figs](tree.md#date)'))
    await shows(' Pear', ' Date', ' Apple')

    await vscode.run('tocsmith: Sort Section with Its Siblings...')
    await vscode.pick('A to Z')
    await shows(' Apple', ' Date', ' Pear')

    await vscode.goTo(3)
    await vscode.run('tocsmith: Move Section To...')
    await vscode.pick('Pear')
    await vscode.pick('Under "Pear"')
    await until(() => vscode.text()).toBe(page('# Tree', '## Date', '## Pear', '### Apple'))

    await vscode.goTo(3)
    await vscode.run('tocsmith: Move Section Up')
    await until(() => vscode.messages()).toContain(
      'tocsmith: tree.md:3: "Date" is already the first section under "Tree"',
    )
  })

  test('a command inserts the list at the cursor, and saving updates it', async () => {
    await vscode.open('list.md')
    await vscode.goTo(4)
    await vscode.run('tocsmith: Insert Table of Contents')
    await until(() => vscode.text()).toBe(page('# List', 'Words.', list('- [One](#one)'), '## One'))
    await vscode.keyboard.press('Control+End')
    await vscode.keyboard.insertText('\n## Two\n')
    await vscode.keyboard.press('Control+s')
    await until(() => saved('list.md')).toBe(
      page('# List', 'Words.', list('- [One](#one)', '- [Two](#two)'), '## One', '## Two'),
    )
  })

  test("completion adds to VS Code's own, and repeats none of it", async () => {
    await vscode.open('typing.md')
    await vscode.goTo(7, 6)
    await vscode.keyboard.press('Control+Space')
    const offers = async () => (await vscode.textsOf('.suggest-widget.visible .label-name')).sort()
    // VS Code does not know of {#hot}, and makes "#brew-hot" of it.
    await until(offers).toEqual(['#brew-hot', '#hot', '#pour', '#typing'])
    await vscode.keyboard.press('Escape')
  })

  test("references and the workspace's symbols name each place once", async () => {
    await vscode.show('Sections')
    await vscode.open('target.md')
    await vscode.goTo(3, 5)
    // VS Code opens a view to select a row in it, which would close the references again.
    await until(() => vscode.section('Strain').getAttribute('aria-selected')).toBe('true')
    await vscode.run('References: Find All References')
    // Only tocsmith knows of the link in HTML, and of the heading in MDX.
    await vscode.page.locator('.sidebar .monaco-list-row', { hasText: 'source.html' }).waitFor()
    await until(() => vscode.textsOf('.sidebar .message')).toContain('3 results in 3 files')

    await vscode.keyboard.press('F1')
    await vscode.input.fill('#Strain')
    await until(async () => (await vscode.textsOf('.quick-input-list .label-name')).sort()).toEqual(
      ['## Strain', 'Strainer'],
    )
    await vscode.keyboard.press('Escape')
  })

  test('a hover previews a section, and shows a picture once', async () => {
    const hover = vscode.editor.locator('.monaco-hover:visible')
    await vscode.open('source.md')
    await vscode.goTo(1, 8)
    await vscode.run('Show or Focus Hover')
    await hover.getByText('## Strain').waitFor()
    await vscode.keyboard.press('Escape')

    await vscode.goTo(3, 10)
    await vscode.run('Show or Focus Hover')
    await hover.locator('img').first().waitFor()
    await hover.getByText('Loading').waitFor({ state: 'hidden' })
    expect(await hover.locator('img').count()).toBe(1)
    await vscode.keyboard.press('Escape')
  })

  test("F2 on the name of an HTML heading's tag is left to VS Code", async () => {
    await vscode.open('page.html')
    await vscode.goTo(1, 3)
    await vscode.keyboard.press('F2')
    expect(await vscode.editor.locator('.rename-box input:focus').inputValue()).toBe('h1')
    await vscode.keyboard.press('Escape')
  })

  test('the outline follows a change of the configuration', async () => {
    const configure = (bullet) =>
      writeFiles(folder, {
        'log/tocsmith.config.json': { rules: [{ ext: '.diary', bullets: [bullet] }] },
      })
    configure('>>')
    await openWith('Outline', 'log/day.diary', ['Monday'])
    configure('>')
    await until(() => vscode.rows('Outline')).toEqual(['> Monday'])
  })

  test('the configuration is checked against its schema', async () => {
    await vscode.open('site/tocsmith.config.json')
    await until(problems).toContain('Incorrect type. Expected "integer"')
  })
})
