// What parse5's own tree says of a page: the oracle for references.
import { parse } from 'parse5'

const assets = {
  img: 'src srcset',
  source: 'src srcset',
  video: 'src poster',
  object: 'data',
  ...Object.fromEntries('audio embed frame iframe script track'.split(' ').map((n) => [n, 'src'])),
}

/** The addresses of a `srcset`, step by step as the standard reads them. */
function candidates(value) {
  const urls = []
  for (let rest = value; (rest = rest.replace(/^[\t\n\f\r ,]+/, ''));) {
    const [word] = /^[^\t\n\f\r ]+/.exec(rest)
    urls.push(word.replace(/,+$/, ''))
    rest = rest.slice(word.length)
    if (!word.endsWith(',')) rest = rest.replace(/^(\([^)]*\)?|[^,])*/, '')
  }
  return urls
}

/** The attributes of an element that are destinations, and their kind. */
function usesOf({ tagName: name, namespaceURI }, values) {
  if (!namespaceURI.endsWith('xhtml')) {
    if (!['a', 'use', 'image'].includes(name)) return []
    return [['href' in values ? 'href' : 'xlink:href'], name === 'a' ? undefined : 'asset']
  }
  if (name === 'a' || name === 'area') return [['href']]
  if (name === 'input') return /^image$/i.test(values.type) ? [['src'], 'asset'] : []
  if (name !== 'link') return [assets[name]?.split(' '), 'asset']
  if (/stylesheet|icon|preload|manifest/i.test(values.rel)) return [['href'], 'asset']
  return /preconnect|dns-prefetch/i.test(values.rel) ? [] : [['href']]
}

export function browserPage(source) {
  const found = new Map()
  const anchors = new Set()
  const pending = [parse(source.replace(/^\ufeff/, ' '), { sourceCodeLocationInfo: true })]
  for (let node; (node = pending.pop());) {
    if (node.tagName === 'template') node.childNodes = []
    for (const child of node.childNodes?.toReversed() ?? []) pending.push(child)
    if (!node.tagName) continue
    const values = Object.fromEntries(
      node.attrs.map(({ prefix, name, value }) => [prefix ? `${prefix}:${name}` : name, value]),
    )
    if (values.id) anchors.add(values.id)
    if (node.tagName === 'a' && values.name) anchors.add(values.name)
    const [names = [], kind] = usesOf(node, values)
    // A copy of a misnested link has the place of its original, or none.
    const start = node.sourceCodeLocation?.startOffset
    if (start === undefined) continue
    const urls = Object.keys(values)
      .filter((name) => names.includes(name) && values[name])
      .flatMap((name) => (name === 'srcset' ? candidates(values[name]) : [values[name]]))
    found.set(
      start,
      urls.map((url) => ({ url, kind })),
    )
  }
  const links = [...found].sort(([a], [b]) => a - b).flatMap(([, each]) => each)
  return { links, anchors: [...anchors].sort() }
}
