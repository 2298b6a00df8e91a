// The page that stands where a page is gone.
import { escapeHtml } from '@tocsmith/core/adapter'
import { percentDecode } from '@tocsmith/formats/internal'
import { keyOf } from '../address-key.js'
import { scriptElement, type Forwards } from './script.js'

/** The name of the file that a static host serves at `address`. */
export function stubNameOf(address: string): string {
  const file = /\.html?$/i.test(address) ? address : `${keyOf(address)}/index.html`
  return file.slice(1)
}

/** The script comes before the refresh, which cannot carry a fragment. */
export function stubPage(name: string, forwards: Forwards, external?: string): string {
  const { page, anchors } = forwards
  const title = page === undefined ? 'This page is gone' : 'This page has moved'
  const items = anchors.map(([id, url]) => `<li>${linkTo(url, `#${id}`)}</li>`)
  return [
    '<!doctype html>',
    '<html lang="en">',
    '<head>',
    '<meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width">',
    '<meta name="robots" content="noindex">',
    `<title>${title}</title>`,
    scriptElement(name, forwards, { external, isStub: true }),
    ...(page === undefined ? [] : redirectTo(page)),
    '</head>',
    '<body>',
    `<h1>${title}</h1>`,
    ...(page === undefined
      ? ['<p>These parts of it have moved:</p>', '<ul>', ...items, '</ul>']
      : [`<p>It is now at ${linkTo(page, percentDecode(page))}.</p>`]),
    '</body>',
    '</html>',
    '',
  ].join('\n')
}

function redirectTo(url: string): string[] {
  return [
    `<link rel="canonical" href="${escapeHtml(url.split('#', 1)[0]!)}">`,
    `<meta http-equiv="refresh" content="0; url=${escapeHtml(url)}">`,
  ]
}

function linkTo(url: string, text: string): string {
  return `<a href="${escapeHtml(url)}">${escapeHtml(text).replaceAll('{', '&#123;')}</a>`
}
