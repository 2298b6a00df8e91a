import { fatesOf } from '@tocsmith/core/internal'
import fc from 'fast-check'
import { expect, test } from 'vitest'

const tea = 'Warm the pot, add one spoon of leaves for each cup, and wait for four minutes.'
const coffee = 'Grind the beans just before you brew them, and never let the water boil over.'

/** From rows of `[title, body, level]`. */
function page(...rows) {
  const counts = new Map()
  const passages = rows.map(([title, body = '', level = 2]) => {
    const count = counts.get(title) ?? 0
    counts.set(title, count + 1)
    return { id: count > 0 ? `${title}-${count}` : title, title, body, level }
  })
  return { passages }
}

/** The ID that each section of `old` has in `now`. */
const matches = (old, now) =>
  fatesOf(new Map([[old, now]]), [now]).map(({ match }) => match?.passage.id)

test('follows a section whose title and prose have both changed a little', () => {
  const old = page(['Tea', tea], ['Coffee', coffee])
  const now = page(['Coffee', coffee], ['Making tea', tea.replace('four', 'five')])
  expect(matches(old, now)).toEqual(['Making tea', 'Coffee'])
})

test('does not take a new section for the one in whose place it stands', () => {
  const around = (row) => page(['First'], row, ['Last'])
  expect(matches(around(['Tea', tea]), around(['Coffee', coffee]))[1]).toBeUndefined()
})

test('proposes neither of two that are as likely', () => {
  expect(matches(page(['Tea', tea]), page(['One', tea], ['Two', tea]))).toEqual([undefined])
})

test('prefers the reworded heading to a new subheading above its text', () => {
  const now = page(['Brewing teas', 'Choose one.'], ['In a pot', tea, 3])
  expect(matches(page(['Brewing tea', tea]), now)).toEqual(['Brewing teas'])
})

test('knows a heading with no text by its subsections', () => {
  const under = (title) => page([title], ['Tea', tea, 3], ['Coffee', coffee, 3])
  expect(matches(under('Drinks'), under('Recipes'))[0]).toBe('Recipes')
})

test('compares text that has no spaces', () => {
  const body = '先温壶再放茶叶然后倒入热水等待四分钟'
  const now = page(['咖啡', '研磨咖啡豆'], ['冲泡', body.replace('四', '五')])
  expect(matches(page(['茶', body]), now)).toEqual(['冲泡'])
})

test('finds the short sections of a renamed page, among others of their name', () => {
  const [old, renamed] = [1, 2].map(() => page(['Tea', tea], ['Price', 'Free.']))
  const other = page(['Coffee', coffee], ['Price', 'Free.'])
  const fates = fatesOf(new Map([[old, undefined]]), [other, renamed])
  expect(fates.map(({ match }) => match.page === renamed)).toEqual([true, true])
})

const rows = fc.array(
  fc.tuple(
    fc.constantFrom('A', 'B', 'C'),
    fc.constantFrom('', tea, coffee),
    fc.integer({ min: 1, max: 3 }),
  ),
)

test('matches one to one', () => {
  fc.assert(
    fc.property(rows, rows, (old, now) => {
      const ids = matches(page(...old), page(...now)).filter(Boolean)
      expect(new Set(ids).size).toBe(ids.length)
    }),
  )
})

test('moves no ID when only prose is rewritten', () => {
  fc.assert(
    fc.property(rows, fc.array(fc.boolean()), (old, edits) => {
      const edited = old.map(([title, body, level], at) => [
        title,
        edits[at] ? 'New.' : body,
        level,
      ])
      const [before, after] = [page(...old), page(...edited)]
      const fates = fatesOf(new Map([[before, after]]), [after])
      expect(fates.filter(({ usurper }) => usurper).map(({ passage }) => passage.id)).toEqual([])
    }),
  )
})
