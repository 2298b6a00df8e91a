import { readdirSync, statSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { noBrowser, useBrowser } from '../../../test/browser.js'
import { project } from './project.js'

const BASE = '/v2/docs'
const odd = `</script><img src=x onerror=alert(1)>'"&amp;{{é}}`

const tall = '<div style="height: 2000px"></div>'
const page = (...headings) =>
  `<!doctype html><meta charset=utf-8><title>A</title>${tall}${headings.join(tall)}${tall}`

const site = {
  'dist/index.html': '<!doctype html><title>Start</title><a id=link>Go</a>',
  'dist/guide/index.html': page(
    '<h2 id="setting-up"><a id="install"></a>Setting up</h2>',
    '<h2 id="back">Back again</h2>',
  ),
  'dist/ref/api.html': page(
    '<h2 id="flags">Flags</h2>',
    '<h2 id="café">Café</h2>',
    `<h2 id="${odd.replaceAll('&', '&amp;').replaceAll('"', '&quot;')}">Odd</h2>`,
  ),
  'tocsmith.redirects.json': JSON.stringify({
    version: 1,
    redirects: {
      '/guide/#options': '/ref/api#flags',
      '/guide/#back': '/ref/api#flags',
      '/guide/#setup': '/guide/#setting-up',
      [`/guide/#${odd}`]: `/ref/api#${odd}`,
      '/old/cli/': '/between/',
      '/between/': '/ref/api',
      '/between/#start': '/guide/#setting-up',
      '/old/cli/#coffee': '/ref/api#caf%C3%A9',
      '/joined.html': `/ref/api#${odd}`,
      '/split/#one': '/ref/api#flags',
    },
  }),
}

/** The built site after `anchors apply`, by URL under a base path. */
async function applied(flags = '') {
  const { run, at, read } = project(site)
  expect((await run(`anchors apply dist ${flags}`)).code).toBe(0)
  const names = readdirSync(at('dist'), { recursive: true }).filter((name) =>
    statSync(at(`dist/${name}`)).isFile(),
  )
  return Object.fromEntries(
    names.map((name) => [`${BASE}/${name.replace(/index\.html$/, '')}`, read(`dist/${name}`)]),
  )
}

/** Where the reader is: the address, and the heading at the top of the window. */
async function placeOf(tab) {
  const heading = await tab.evaluate(
    () =>
      [...document.querySelectorAll('h2')].find(
        (each) => Math.abs(each.getBoundingClientRect().top) < 5,
      )?.textContent,
  )
  const { pathname, search } = new URL(tab.url())
  return [pathname.slice(BASE.length) + search, heading]
}

/** Follow a link from the start page, and then go back once. */
async function expectTrip(tab, address, end) {
  const link = tab.locator('#link')
  await link.evaluate((element, href) => element.setAttribute('href', href), BASE + address)
  await link.click()
  await expect.poll(() => placeOf(tab).catch(() => []), { timeout: 10_000 }).toEqual(end)
  await tab.waitForLoadState()
  await tab.goBack()
  expect(await tab.title()).toBe('Start')
}

const trips = [
  ['/guide/#install', ['/guide/', 'Setting up']],
  ['/guide/#setup', ['/guide/', 'Setting up']],
  ['/guide/#back', ['/guide/', 'Back again']],
  ['/guide/#options', ['/ref/api.html', 'Flags']],
  [`/guide/#${encodeURIComponent(odd)}`, ['/ref/api.html', 'Odd']],
  ['/old/cli/#flags', ['/ref/api.html', 'Flags']],
  ['/old/cli/#coffee', ['/ref/api.html', 'Café']],
  ['/old/cli/#start', ['/guide/', 'Setting up']],
  ['/joined.html#any', ['/ref/api.html', 'Odd']],
  ['/split/#one', ['/ref/api.html', 'Flags']],
]

describe.skipIf(noBrowser)('an old address', { timeout: 60_000 }, () => {
  const open = useBrowser()
  const url = `${BASE}/`

  test('ends on its heading, and one step back is the start', async () => {
    const tab = await open(await applied(), { url })
    for (const [address, end] of trips) await expectTrip(tab, address, end)
  })

  test('does so under a policy that forbids inline scripts', async () => {
    const policy = `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src 'self'; script-src 'self'; style-src 'unsafe-inline'">`
    const files = Object.entries(await applied('--script js/redirects.js')).map(([path, text]) => [
      path,
      text.replace('<title>', `${policy}<title>`),
    ])
    const tab = await open(Object.fromEntries(files), { url })
    for (const [address, end] of trips) await expectTrip(tab, address, end)
  })

  test('needs no JavaScript for a reworded heading, or for a page as a whole', async () => {
    const tab = await open(await applied(), { url, javaScriptEnabled: false })
    await expectTrip(tab, '/guide/#install', ['/guide/', 'Setting up'])
    await expectTrip(tab, '/old/cli/', ['/ref/api.html', undefined])
    await expectTrip(tab, '/joined.html', ['/ref/api.html', 'Odd'])
  })

  test('is followed when only the fragment changes', async () => {
    const tab = await open(await applied(), { url: `${BASE}/guide/#back` })
    await tab.evaluate(() => (location.hash = 'options'))
    await tab.waitForURL(/\/ref\/api\.html#flags$/)
    await tab.goBack()
    expect(tab.url()).toMatch(/\/guide\/#back$/)
  })

  test('keeps its query, and works where the host drops the final slash', async () => {
    const files = await applied()
    files[`${BASE}/old/cli?q=1`] = files[`${BASE}/old/cli/`]
    files[`${BASE}/ref/api.html?q=1`] = files[`${BASE}/ref/api.html`]
    await expectTrip(await open(files, { url }), '/old/cli?q=1#flags', [
      '/ref/api.html?q=1',
      'Flags',
    ])
  })
})
