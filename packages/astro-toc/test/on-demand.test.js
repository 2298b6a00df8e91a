import { expect, test } from 'vitest'
import { servedBy } from '../src/on-demand.ts'

const routes = [
  { type: 'page', isPrerendered: false, patternRegex: /^\/größe\/([^/]+?)\/?$/ },
  { type: 'page', isPrerendered: false, patternRegex: /^\/$/ },
  { type: 'redirect', isPrerendered: true, patternRegex: /^\/old\/?$/ },
  { type: 'page', isPrerendered: true, patternRegex: /^\/notes\/([^/]+?)\/?$/ },
]

test.each([
  ['/docs/gr%C3%B6%C3%9Fe/1?a=b#c', true],
  ['../größe/1/', true],
  ['/docs', true],
  ['/docs/old/', true],
  ['/docs/notes/gone/', false],
  ['/größe/1', false],
  ['/docs/%', false],
])('a server answers %s: %s', (url, expected) => {
  for (const base of ['/docs', '/docs/']) {
    expect(servedBy(routes, base)(url, 'notes/index.html')).toBe(expected)
  }
})
