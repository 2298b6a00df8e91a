// Runs tests in a real Chromium, or with `--mode firefox` in Firefox: the one that CHROME_BIN or
// FIREFOX_BIN names, or else one on the PATH.
import { once } from 'node:events'
import { createServer } from 'node:http'
import { extname } from 'node:path'
import axe from 'axe-core'
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest'
import { findProgram, isMissing } from './tools.js'

const browsers = {
  Chromium: {
    variable: 'CHROME_BIN',
    programs: ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'],
    async launch(executablePath) {
      const { chromium } = await import('playwright-core')
      return chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] })
    },
  },
  Firefox: {
    variable: 'FIREFOX_BIN',
    programs: ['firefox-esr', 'firefox'],
    launch: async (executablePath) => (await import('./firefox.js')).launchFirefox(executablePath),
  },
}

export const browserName = process.env.MODE === 'firefox' ? 'Firefox' : 'Chromium'

const { variable, programs, launch } = browsers[browserName]
const executablePath = process.env[variable] || findProgram(...programs)

/** For `describe.skipIf(noBrowser)`. */
export const noBrowser = isMissing(
  `${browserName} (on the PATH, or in ${variable})`,
  executablePath,
)

/** For a test that needs the whole browser. */
export const launchBrowser = () => launch(executablePath)

const types = { '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml' }

/**
 * Call inside a `describe`. Returns `open(files, {url, ...contextOptions})`, which serves `files`
 * (from path to text) and gives a Playwright page. A console warning or error fails the test.
 * Use only those of its methods that firefox.js has too.
 */
export function useBrowser() {
  let browser
  // Tests share a page unless they need other options: a new one costs a new process.
  let shared
  const newPage = (options) =>
    browser.newPage({ viewport: { width: 1000, height: 600 }, ...options })
  beforeAll(async () => {
    browser = await launchBrowser()
  })
  afterAll(() => browser?.close())

  return async function open(files, { url = '/', ...options } = {}) {
    const server = await serve({ '/favicon.ico': '', ...files })
    const page =
      Object.keys(options).length > 0 ? await newPage(options) : (shared ??= await newPage())
    const problems = []
    page.on('pageerror', (error) => problems.push(error.message))
    page.on('console', (message) => {
      if (/warn|error/.test(message.type())) problems.push(message.text())
    })
    onTestFinished(async () => {
      for (const type of ['pageerror', 'console']) page.removeAllListeners(type)
      if (page !== shared) await page.close()
      server.close().closeAllConnections()
      expect(problems).toEqual([])
    })
    // Each test has a port of its own, so no scroll position or storage carries over.
    await page.goto(`http://127.0.0.1:${server.address().port}${url}`)
    return page
  }
}

async function serve(files) {
  const server = createServer(({ url }, response) => {
    const type = `${types[extname(url)] ?? 'text/html'}; charset=utf-8`
    response.writeHead(url in files ? 200 : 404, { 'content-type': type }).end(files[url])
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return server
}

/** What axe-core finds on `page`: one line for each element at fault. */
export async function findViolations(page) {
  await page.evaluate(axe.source)
  const { violations } = await page.evaluate(() => {
    // Contrast means nothing halfway through a change of colour.
    for (const animation of document.getAnimations()) animation.finish()
    return window.axe.run({ rules: { 'target-size': { enabled: true } } })
  })
  return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))
}
