import { checkSite } from '@tocsmith/site'
import { expect } from 'vitest'

/** The verdict on each link of the first of `files`, by its destination: a rule, a cause, or `live`. */
async function verdicts(files, urls, options, path = Object.keys(files)[0]) {
  const link = path.endsWith('.html')
    ? (url) => `<a href="${url}">x</a>\n`
    : (url) => `[x](<${url}>)\n\n`
  const all = { ...files, [path]: files[path] + urls.map(link).join('') }
  const inSite = Object.entries(all).map(([name, text]) => [`/site/${name}`, text])
  const report = await checkSite('/site', { files: Object.fromEntries(inSite), ...options })
  const rows = [...report.findings, ...report.unchecked].filter(
    (row) => row.path === `/site/${path}`,
  )
  const verdictOf = (url) => rows.find((row) => row.url === url)
  return Object.fromEntries(
    urls.map((url) => [url, verdictOf(url)?.rule ?? verdictOf(url)?.cause ?? 'live']),
  )
}

export async function expectVerdicts(files, expected, options) {
  expect(await verdicts(files, Object.keys(expected), options)).toEqual(expected)
}
