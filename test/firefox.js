// Playwright drives only its own build of Firefox, and Puppeteer drives the system's. This gives
// a Puppeteer page the part of Playwright's interface that the tests use.
import puppeteer from 'puppeteer-core'
import { expect } from 'vitest'

const patiently = { interval: 20, timeout: 30_000 }

/** Returns `{newPage(options), close()}`, as `chromium.launch` does. */
export function launchFirefox(executablePath) {
  // What Playwright emulates for each page, Firefox takes as preferences when it starts.
  const browsers = new Map()
  return {
    async newPage({ viewport, colorScheme, reducedMotion, javaScriptEnabled = true }) {
      const extraPrefsFirefox = {
        'ui.systemUsesDarkTheme': Number(colorScheme === 'dark'),
        'ui.prefersReducedMotion': Number(reducedMotion === 'reduce'),
        'javascript.enabled': javaScriptEnabled,
        // A page that comes back from this cache sends no event, and `goBack` would wait for ever.
        'browser.sessionhistory.max_total_viewers': 0,
      }
      const key = JSON.stringify(extraPrefsFirefox)
      if (!browsers.has(key)) {
        const options = { browser: 'firefox', executablePath, extraPrefsFirefox, timeout: 90_000 }
        browsers.set(key, await puppeteer.launch(options))
      }
      const page = await browsers.get(key).newPage()
      await page.setViewport(viewport)
      return asPlaywright(page)
    },
    close: () => Promise.all([...browsers.values()].map((browser) => browser.close())),
  }
}

function asPlaywright(page) {
  const same = ['close', 'evaluate', 'on', 'removeAllListeners', 'screenshot', 'title', 'url']
  const waitForFunction = (test) =>
    expect.poll(() => page.evaluate(`!!(${test})()`), patiently).toBe(true)
  return {
    ...Object.fromEntries(same.map((name) => [name, page[name].bind(page)])),
    ...locator(page, []).finders,
    async goto(url) {
      // A tab in the background gets no frames.
      await page.bringToFront()
      await page.goto(url)
    },
    reload: () => page.reload(),
    goBack: () => page.goBack(),
    setViewportSize: (viewport) => page.setViewport(viewport),
    waitForFunction,
    waitForLoadState: () => waitForFunction(() => document.readyState === 'complete'),
    waitForURL: (pattern) => expect.poll(() => page.url(), patiently).toMatch(pattern),
    mouse: {
      click: (x, y) => page.mouse.click(x, y),
      wheel: (deltaX, deltaY) => page.mouse.wheel({ deltaX, deltaY }),
    },
    keyboard: {
      async press(chord) {
        const keys = chord.split('+')
        for (const key of keys) await page.keyboard.down(key)
        for (const key of keys.reverse()) await page.keyboard.up(key)
      },
    },
  }
}

/** Runs in the page. Each step looks inside what the one before it found. */
function findAll(steps) {
  const nameOf = (element) => (element.ariaLabel ?? element.textContent).trim()
  const matches = (element, { role, name }) =>
    !role || (element.checkVisibility() && (!name || nameOf(element) === name))
  return steps.reduce(
    (parents, step) =>
      parents
        .flatMap((parent) => [...parent.querySelectorAll(step.selector)])
        .filter((element) => matches(element, step)),
    [document],
  )
}

function locator(page, steps) {
  const found = `(${findAll})(${JSON.stringify(steps)})`
  const count = () => page.evaluate(`${found}.length`)

  /** As in Playwright, an action waits for exactly one element. */
  async function withElement(action) {
    await expect.poll(count, patiently).toBe(1)
    return action(await page.evaluateHandle(`${found}[0]`))
  }
  const evaluate = (run, argument) => withElement((element) => element.evaluate(run, argument))
  const evaluateAll = (run) => page.evaluate(`(${run})(${found})`)

  const selectors = { link: 'a[href]', navigation: 'nav' }
  const finders = {
    locator: (selector) => locator(page, [...steps, { selector }]),
    getByRole: (role, { name } = {}) =>
      locator(page, [...steps, { selector: selectors[role], role, name }]),
  }
  return {
    finders,
    ...finders,
    count,
    evaluate,
    evaluateAll,
    allTextContents: () => evaluateAll((all) => all.map(({ textContent }) => textContent)),
    textContent: () => evaluate(({ textContent }) => textContent),
    innerHTML: () => evaluate(({ innerHTML }) => innerHTML),
    getAttribute: (name) => evaluate((element, name) => element.getAttribute(name), name),
    boundingBox: () => withElement((element) => element.boundingBox()),
    focus: () => evaluate((element) => element.focus()),
    async click() {
      const [x, y] = await evaluate((element) => {
        const middle = () => {
          const { x, y, width, height } = element.getBoundingClientRect()
          return [x + width / 2, y + height / 2]
        }
        if (!element.contains(document.elementFromPoint(...middle()))) {
          element.scrollIntoView({ block: 'nearest', behavior: 'instant' })
        }
        return middle()
      })
      await page.mouse.click(x, y)
    },
  }
}
