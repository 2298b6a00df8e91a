// The real editor, with the packed extension installed, and what a user does in it.
import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { basename, join } from 'node:path'
import { createInterface } from 'node:readline'
import { promisify } from 'node:util'
import { root } from '../../scripts/workspace.js'
import { writeFiles } from '../install/run.js'

const entry = join(import.meta.dirname, 'node_modules/code-server/out/node/entry.js')
const vsix = join(root, 'editors/vscode/tocsmith.vsix')

/** In milliseconds. It only catches a hang: every wait ends when its condition holds. */
export const PATIENCE = 120_000

/** What keeps the editor still, and off the network. */
const quiet = {
  'workbench.startupEditor': 'none',
  'workbench.editor.enablePreview': false,
  'workbench.tips.enabled': false,
  'workbench.reduceMotion': 'on',
  'workbench.tree.enableStickyScroll': false,
  'editor.minimap.enabled': false,
  'editor.cursorBlinking': 'solid',
  'editor.stickyScroll.enabled': false,
  'editor.autoClosingBrackets': 'never',
  'window.dialogStyle': 'custom',
  'files.autoSave': 'off',
  // The server's flag does not reach the built-in extensions.
  'telemetry.telemetryLevel': 'off',
  'git.enabled': false,
  'remote.autoForwardPorts': false,
  'json.schemaDownload.enable': false,
  'extensions.autoCheckUpdates': false,
  'extensions.ignoreRecommendations': true,
  'chat.commandCenter.enabled': false,
}

/** Start code-server on the loopback address. All that it writes goes into the folder `home`. */
export async function startEditor(home, settings) {
  writeFiles(home, {
    'data/User/settings.json': { ...quiet, ...settings },
    'config.yaml': 'auth: none\n',
  })
  const args = [entry, '--config', 'config.yaml', '--user-data-dir', join(home, 'data')]
  args.push('--extensions-dir', join(home, 'extensions'))
  const env = { ...process.env, EXTENSIONS_GALLERY: '{}', HOME: home }
  await promisify(execFile)(process.execPath, [...args, '--install-extension', vsix], {
    cwd: home,
    env,
  })

  args.push('--bind-addr', '127.0.0.1:0', '--disable-proxy', '--disable-workspace-trust')
  args.push('--disable-telemetry', '--disable-update-check')
  // In a group of its own, so that the processes that it starts end with it.
  const stdio = ['ignore', 'pipe', 'inherit']
  const server = spawn(process.execPath, args, { cwd: home, env, stdio, detached: true })
  const exited = once(server, 'exit')
  const kill = () => process.kill(-server.pid, 'SIGKILL')
  process.on('exit', kill)
  exited.then(() => process.off('exit', kill))

  for await (const line of createInterface(server.stdout)) {
    const url = /listening on (http:\S+)/.exec(line)?.[1]
    if (!url) continue
    server.stdout.resume()
    return { url, stop: () => (kill(), exited) }
  }
  throw new Error('code-server ended before it listened')
}

const views = {
  Outline: '.sidebar .outline-pane',
  Sections: '.sidebar [id="workbench.view.extension.tocsmith"]',
}

/** One window of the editor. */
export class Workbench {
  static async open(browser, url, folder) {
    const page = await browser.newPage({ viewport: { width: 1100, height: 900 } })
    page.setDefaultTimeout(PATIENCE)
    await page.route(
      ({ hostname }) => hostname !== '127.0.0.1',
      (route) => route.abort(),
    )
    await page.goto(`${url}?folder=${encodeURIComponent(folder)}`)
    await page.locator('.explorer-folders-view .monaco-list-row').first().waitFor()
    return new Workbench(page, folder)
  }

  constructor(page, folder) {
    this.folder = folder
    this.page = page
    this.keyboard = page.keyboard
    this.editor = page.locator('.editor-group-container.active .editor-instance')
    this.input = page.locator('.quick-input-widget input[type=text]')
  }

  /** Choose `label` from the list that is open at the top of the window. */
  async pick(label) {
    const labels = this.page.locator('.quick-input-list .label-name')
    await labels.getByText(label, { exact: true }).first().click()
  }

  /** Run a command from the palette. */
  async run(title) {
    await this.keyboard.press('F1')
    await this.input.fill(`>${title}`)
    await this.pick(title)
  }

  async open(path) {
    await this.keyboard.press('Control+p')
    await this.input.fill(join(this.folder, path))
    await this.pick(basename(path))
    await this.editor.locator(`.monaco-editor.focused[data-uri$="/${path}"]`).waitFor()
  }

  async goTo(line, column = 1) {
    await this.keyboard.press('Control+g')
    await this.input.fill(`:${line}:${column}`)
    await this.page.locator('.quick-input-list', { hasText: `line ${line} ` }).waitFor()
    await this.keyboard.press('Enter')
    await this.cursorAt(line, column)
  }

  cursorAt(line, column) {
    return this.page
      .locator('.statusbar')
      .getByText(`Ln ${line}, Col ${column}`, { exact: true })
      .waitFor()
  }

  /** Show the view `Outline` or `Sections` in the side bar, unless it is there. */
  async show(title) {
    const view = this.page.locator(views[title])
    if (await view.isVisible()) return
    await this.run(title === 'Outline' ? 'Explorer: Focus on Outline View' : 'View: Show Sections')
    await view.waitFor()
  }

  section(label) {
    const name = this.page.locator('.label-name').getByText(label, { exact: true })
    return this.page.locator(views.Sections).locator('.monaco-list-row', { has: name })
  }

  /** The rows of a view, each indented by its depth. */
  rows(title) {
    const toLines = (rows) =>
      rows
        .sort((a, b) => a.dataset.index - b.dataset.index)
        .map((row) => ' '.repeat(row.ariaLevel - 1) + row.querySelector('.label-name').textContent)
    return this.page.locator(`${views[title]} .monaco-list-row`).evaluateAll(toLines)
  }

  /** The text in the active editor, saved or not. All of it must be in sight. */
  text() {
    return this.editor.locator('.view-line').evaluateAll((lines) =>
      lines
        .sort((a, b) => a.offsetTop - b.offsetTop)
        .map((line) => line.textContent.replaceAll('\u00a0', ' '))
        .join('\n'),
    )
  }

  textsOf(selector) {
    return this.page.locator(selector).allTextContents()
  }

  messages() {
    return this.textsOf('.notifications-toasts .notification-list-item-message')
  }
}
