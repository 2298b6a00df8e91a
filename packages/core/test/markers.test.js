import { isMarker, pairMarkers } from '@tocsmith/core/adapter'
import { expect, test } from 'vitest'

const pairsOf = (...comments) =>
  pairMarkers(
    comments.map((comment, line) => ({ comment, line: line + 1 })),
    ({ line }) => line,
  ).map(({ start, stop }) => [start.line, stop?.line])

test('pairs each opening marker with the closing one after it, and passes over other comments', () => {
  expect(pairsOf('toc', 'note', '/toc', ' TOC ')).toEqual([
    [1, 3],
    [4, undefined],
  ])
  expect(['toc', 'END doctoc', 'tocs'].map(isMarker)).toEqual([true, true, false])
})

test('refuses a closing marker that closes nothing, at its line', () => {
  expect(() => pairsOf('note', 'tocstop')).toThrow('line 2: this closing marker has no opening')
  expect(() => pairsOf('toc', '/toc', '/toc')).toThrow('line 3: the marker on line 1 has two')
})
