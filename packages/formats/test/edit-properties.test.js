import { flatten } from '@tocsmith/core/adapter'
import { editOutline, updateToc } from '@tocsmith/formats'
import { markupLanguages } from '@tocsmith/markups/languages'
import fc from 'fast-check'
import { describe, expect, it, test } from 'vitest'
import { documents, sectionsOf, syntaxes } from './edit-documents.js'

const numRuns = Math.ceil(fc.readConfigureGlobal().numRuns / 5) || 60
const holds = (...parts) => fc.assert(fc.asyncProperty(...parts), { numRuns })

const pick = (items, number) => items[number % items.length]
const subtree = (entry) => flatten([entry])
const titles = (entries) => entries.map(({ text }) => text)

/** Each body line's name, after the title that it stands under. */
function bodiesOf(text) {
  let title
  return [...text.matchAll(/\whead\d+|New|body\d+x\d/g)].flatMap(([word]) => {
    if (word.startsWith('body')) return `${title} ${word}`
    title = word
    return []
  })
}

const operations = 'up down promote demote move copy delete insert paste rename sort'.split(' ')
const choices = fc.record({
  operation: fc.constantFrom(...operations),
  one: fc.nat(),
  other: fc.nat(),
  side: fc.constantFrom('before', 'after', 'under'),
  order: fc.constantFrom({}, { reverse: true }, { flip: true }, { shuffle: true, seed: 1 }),
  deep: fc.boolean(),
})

function toEdit({ operation, side, order, deep }, node, target, text) {
  const at = { [side]: `:${target.line}` }
  if (operation === 'insert') return { operation, ...at, to: 'New' }
  if (operation === 'paste') return { operation: 'insert', ...at, text }
  const sorted = node.parent && `:${node.parent.line}`
  const rest = { move: at, copy: at, rename: { to: 'New' }, sort: { ...order, deep, node: sorted } }
  return { operation, node: `:${node.line}`, ...rest[operation] }
}

test('the properties cover every markup', () => {
  const names = markupLanguages.map(({ name }) => name)
  expect(Object.keys(syntaxes)).toEqual(expect.arrayContaining(names))
})

describe.each(Object.keys(syntaxes))('%s', (lang) => {
  it('keeps each line of body text once, under its own heading', () =>
    holds(documents(lang), choices, async (source, choice) => {
      const sections = await sectionsOf(source, lang)
      const [node, target] = [pick(sections, choice.one), pick(sections, choice.other)]
      const { operation, side } = choice
      const lines = source.replace('\ufeff', '').split(/\r\n?|\n/)
      const own = lines.slice(node.line - 1, node.endLine).filter((line) => !/^<\/|^\[/.test(line))
      const edit = toEdit(choice, node, target, own.join('\n'))
      const result = await editOutline(source, edit, { lang }).catch((error) => error)
      if (result instanceof Error) {
        expect(result.code, result.stack).toBe('impossible-edit')
        return void expect(result.reason).toMatch(/already the|no heading|into itself|cannot skip/)
      }

      const before = bodiesOf(source)
      const inside = before.filter((line) => titles(subtree(node)).includes(line.split(' ')[0]))
      const expected = {
        copy: [...before, ...inside],
        paste: [...before, ...inside],
        delete: before.filter((line) => !inside.includes(line)),
        rename: before.map((line) => line.replace(`${node.text} `, 'New ')),
      }
      expect(bodiesOf(result).sort()).toEqual((expected[operation] ?? before).sort())
      const { last } = syntaxes[lang]
      if (last && source.includes(last)) expect(result.trimEnd().endsWith(last)).toBe(true)
      if (!/\r(?!\n)|(?<!\r)\n/.test(source)) expect(result).not.toMatch(/\r(?!\n)|(?<!\r)\n/)

      if (operation !== 'move') return
      const moved = (await sectionsOf(result, lang)).find(({ text }) => text === node.text)
      expect(titles(subtree(moved))).toEqual(titles(subtree(node)))
      const beside = moved.siblings[moved.siblings.indexOf(moved) + (side === 'before' ? 1 : -1)]
      if (node !== target) expect((side === 'under' ? moved.parent : beside).text).toBe(target.text)
    }))

  it('is restored by "up" after "down", byte for byte', () =>
    holds(documents(lang), fc.nat(), async (source, number) => {
      const sections = await sectionsOf(source, lang)
      const movable = sections.filter((each) => each !== each.siblings.at(-1))
      fc.pre(movable.length > 0)
      const node = pick(movable, number).text
      const down = await editOutline(source, { operation: 'down', node }, { lang })
      expect(titles(await sectionsOf(down, lang))).not.toEqual(titles(sections))
      expect(await editOutline(down, { operation: 'up', node }, { lang })).toBe(source)
    }))
})

describe('among equal titles', () => {
  const lang = 'markdown'
  const section = fc.tuple(fc.integer({ min: 2, max: 4 }), fc.constantFrom('Lap', 'Lap 1', 'Größe'))
  const pages = fc.array(section, { minLength: 2, maxLength: 8 }).map(async (rows) => {
    const blocks = rows.map(([level, title], at) => `${'#'.repeat(level)} ${title}\n\nbody${at}\n`)
    const bare = blocks.join('\n')
    const links = (await sectionsOf(bare, lang)).map(({ id }, at) => `[body${at}](#${id})`)
    return updateToc(`${links.join(' ')}\n\n<!-- toc -->\n\n${bare}`)
  })

  it('each link stays with its section, and the list is up to date', () =>
    holds(pages, choices, async (page, choice) => {
      fc.pre(!/delete|paste/.test(choice.operation))
      const source = await page
      const sections = await sectionsOf(source, lang)
      const edit = toEdit(choice, pick(sections, choice.one), pick(sections, choice.other))
      const result = await editOutline(source, edit, { lang }).catch((error) => error)
      fc.pre(result.code !== 'impossible-edit')
      const [lines, after] = [result.split('\n'), await sectionsOf(result, lang)]
      for (const [, body, id] of lines[0].matchAll(/\[(\w+)\]\(#(.*?)\)/g)) {
        expect(lines[after.find((each) => each.id === id).line + 1]).toBe(body)
      }
      expect(updateToc(result)).toBe(result)
    }))

  it('"up" restores links, list and skipped levels after "down"', () =>
    holds(pages, fc.nat(), async (page, number) => {
      const source = await page
      const sections = await sectionsOf(source, lang)
      const node = pick(sections, number)
      const next = node.siblings[node.siblings.indexOf(node) + 1]
      fc.pre(next !== undefined)
      const down = await editOutline(source, { operation: 'down', node: `:${node.line}` }, { lang })
      const { line } = (await sectionsOf(down, lang))[sections.indexOf(node) + subtree(next).length]
      expect(await editOutline(down, { operation: 'up', node: `:${line}` }, { lang })).toBe(source)
    }))
})
