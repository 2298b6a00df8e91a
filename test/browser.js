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
 * The browser keeps a file under /cached/, so name such a file after its content.
 * Use only those of its methods that firefox.js has too.
 */
export function useBrowser() {
  let browser
  let server
  let served
  // Tests share a page unless they need other options: a new one costs a new process.
  let shared
  const newPage = (options) =>
    browser.newPage({ viewport: { width: 1000, height: 600 }, ...options })
  beforeAll(async () => {
    browser = await launchBrowser()
    // One origin for all the tests lets the browser keep its process and its compiled scripts.
    server = await serve(() => served)
  })
  afterAll(async () => {
    await browser?.close()
    server?.close().closeAllConnections()
  })

  return async function open(files, { url = '/', ...options } = {}) {
    served = {
      '/favicon.ico': '',
      '/blank': '<!doctype html>',
      '/cached/axe.js': axe.source,
      ...files,
    }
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
      expect(problems).toEqual([])
    })
    const origin = `http://127.0.0.1:${server.address().port}`
    // Going to the address that the page has would only scroll it, or restore its position.
    if (page.url().split('#')[0] === origin + url.split('#')[0]) await page.goto(`${origin}/blank`)
    await page.goto(origin + url)
    return page
  }
}

async function serve(currentFiles) {
  const server = createServer(({ url }, response) => {
    const files = currentFiles()
    const keep = url.startsWith('/cached/') ? 'max-age=3600' : 'no-cache'
    const type = `${types[extname(url)] ?? 'text/html'}; charset=utf-8`
    response
      .writeHead(url in files ? 200 : 404, { 'content-type': type, 'cache-control': keep })
      .end(files[url])
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return server
}

/** What axe-core finds on `page`: one line for each element at fault. */
export async function findViolations(page) {
  const { violations } = await page.evaluate(async () => {
    const script = Object.assign(document.createElement('script'), { src: '/cached/axe.js' })
    await new Promise((loaded) => (document.head.appendChild(script).onload = loaded))
    // Contrast means nothing halfway through a change of colour.
    for (const animation of document.getAnimations()) animation.finish()
    return window.axe.run({ rules: { 'target-size': { enabled: true } } })
  })
  return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))
}
