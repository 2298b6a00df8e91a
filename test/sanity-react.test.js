// The example, as its users run it. It imports the root package's dist/.
import { execFileSync } from 'node:child_process'
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import { findViolations, noBrowser, useBrowser } from './browser.js'

const example = join(import.meta.dirname, '../examples/sanity-react')
const files = {}

beforeAll(() => {
  const out = mkdtempSync(join(tmpdir(), 'tocsmith-'))
  // Only React's development build renders twice in Strict Mode, and warns.
  execFileSync(process.execPath, ['node_modules/vite/bin/vite.js', 'build', '--outDir', out], {
    cwd: example,
    env: { ...process.env, NODE_ENV: 'development' },
    stdio: 'pipe',
  })
  files['/'] = readFileSync(join(out, 'index.html'), 'utf8')
  for (const name of readdirSync(join(out, 'assets'))) {
    files[`/assets/${name}`] = readFileSync(join(out, 'assets', name), 'utf8')
  }
  rmSync(out, { recursive: true })
})

const idsInHtml = () => files['/'].match(/(?<=<h\d id=")[^"]+/g)

test("the server's HTML has a link to every heading, in order, in both forms", () => {
  const ids = idsInHtml()
  expect(ids).toEqual(expect.arrayContaining(['timing', 'timing-1', 'lóngjǐng']))
  expect(files['/'].match(/(?<=href="#)[^"]+/g)).toEqual([...ids, ...ids])
})

describe.skipIf(noBrowser)('in a browser', () => {
  const open = useBrowser()
  const current = (page) => page.locator('.wide [aria-current]').getAttribute('href')

  test('counter-in-render: hydrating in Strict Mode adds no suffix, and warns of nothing', async () => {
    expect(Object.values(files).join()).toContain('A tree hydrated but some attributes')
    const page = await open(files, { url: '/#timing-1' })
    // Only the browser's own render can mark a link, and only if its IDs are the server's.
    expect(await current(page)).toBe('#timing-1')
    const [ids, hrefs] = await page.evaluate(() => [
      [...document.querySelectorAll('main [id]')].map(({ id }) => id),
      [...document.querySelectorAll('.wide a')].map((link) => link.getAttribute('href').slice(1)),
    ])
    expect([ids, hrefs]).toEqual([idsInHtml(), idsInHtml()])
  })

  test.each([
    ['wide and light', 1100, 'light'],
    ['narrow and dark', 375, 'dark'],
  ])('axe-core finds nothing: %s', async (_, width, colorScheme) => {
    const page = await open(files, {
      url: '/#timing',
      viewport: { width, height: 700 },
      colorScheme,
    })
    expect(await current(page)).toBe('#timing')
    expect(await findViolations(page)).toEqual([])
  })
})
