import { execFileSync } from 'node:child_process'
import { slugify } from '@mdit-vue/shared'
import {
  createIdScope,
  docusaurus,
  github,
  gitlab,
  hugo,
  jekyll,
  mdbook,
  mkdocs,
  pandoc,
  speakingurl,
  starlight,
  vitepress,
} from '@tocsmith/core'
import { assignIds } from '@tocsmith/core/adapter'
import { assignHostedIds, resolveSlug } from '@tocsmith/core/internal'
import fc from 'fast-check'
import GithubSlugger from 'github-slugger'
import { describe, expect, test } from 'vitest'
import { findProgram, findPython, isMissing } from '../../../test/tools.js'

const toHeadings = (titles) =>
  titles.map((title) => (typeof title === 'string' ? { level: 2, text: title } : title))
const ids = (titles, options, context) =>
  assignIds(toHeadings(titles), options, context).map(({ id }) => id)

const pieces = [...'aAb12 -_.,!?:/+ßÜéİΣя安हि²Ⅳ🎉“’–', ' ', '_1', '-1', '\u00a0', 'ﬁ']
const title = fc.string({ unit: fc.constantFrom(...pieces), maxLength: 6 })
const titles = fc.sample(title, 2000).filter((text) => text.trim())

test.each([
  [github, '1-größe---a_b-v20'],
  [gitlab, '1-größe---a_b-v20'],
  [pandoc, 'größe---a_b-v2.0'],
  [mkdocs, '1-groe-a_b-v20'],
  [vitepress, '_1-große-a-b-v2-0'],
  [speakingurl, '1-groesse-a_b-v2-0'],
])('style %# gives its own anchor', (style, expected) => {
  expect(style('1. Größe - a_b v2.0')).toBe(expected)
})

test.each(['安装', 'はじめに', '설치', 'התקנה', 'स्थापना'])('speakingurl keeps %s', (text) => {
  expect(speakingurl(text)).toBe(text)
})

describe('against the hosts', () => {
  const hosted = (slug) => ids(titles, { slug }, { hosted: true })

  test('github agrees with github-slugger', () => {
    const slugger = new GithubSlugger()
    expect(hosted(github)).toEqual(titles.map((text) => slugger.slug(text)))
  })

  test('the style called "github" is the same as the one exported', () => {
    fc.assert(
      fc.property(fc.oneof(title, fc.string({ unit: 'binary-ascii' })), (text) => {
        expect(resolveSlug('github')(text)).toBe(github(text))
      }),
    )
  })

  test('vitepress agrees with @mdit-vue/shared', () => {
    fc.assert(
      fc.property(fc.oneof(title, fc.string(), fc.string({ unit: 'binary' })), (text) => {
        expect(vitepress(text)).toBe(slugify(text))
      }),
    )
  })

  const program = findProgram('pandoc')
  test.skipIf(isMissing('pandoc', program))('pandoc agrees with Pandoc', () => {
    const input = titles.map((text) => `# ${text.replace(/[!-/:-@_]/g, '\\$&')}\n\n`).join('')
    const json = execFileSync(program, ['-f', 'markdown-smart', '-t', 'json'], { input })
    expect(hosted(pandoc)).toEqual(JSON.parse(json).blocks.map(({ c }) => c[1][0]))
  })

  const python = findPython('markdown')
  test.skipIf(isMissing('Python-Markdown', python))('mkdocs agrees with Python-Markdown', () => {
    const script = `import json, sys
from markdown.extensions.toc import slugify, unique
used = set()
print(json.dumps([unique(slugify(text, '-'), used) for text in json.load(sys.stdin.buffer)]))`
    const json = execFileSync(python, ['-c', script], { input: JSON.stringify(titles) })
    expect(hosted(mkdocs)).toEqual(JSON.parse(json))
  })
})

test.each([
  ['gitlab', gitlab, 'स्थापना-x²-ⅳ'],
  ['starlight', starlight, 'स्थापना-x-ⅳ'],
  ['docusaurus', docusaurus, 'स्थापना-x-ⅳ'],
  ['mdbook', mdbook, 'सथापना-x²-ⅳ'],
  ['hugo', hugo, 'सथपन-x-'],
  ['jekyll', jekyll, 'स्थापना-x-ⅳ'],
])('%s keeps the marks and numbers that its host keeps', (name, style, expected) => {
  expect(style('स्थापना x² Ⅳ')).toBe(expected)
  expect(resolveSlug(name)).toBe(style)
})

describe('hosts that can repeat an ID', () => {
  const titles = ['Lap', 'Lap', 'Lap 1', { level: 2, text: 'Mine', id: 'own' }, 'Own', '🎉', '?']
  const hosted = (options) =>
    assignHostedIds(toHeadings(structuredClone(titles)), options)
      .map(({ id, unreachable }) => (unreachable ? `(${id})` : id))
      .join(' ')

  test.each([
    ['docusaurus', 'lap lap-1 lap-1-1 own (own) () -1'],
    ['mdbook', 'lap lap-1 lap-1-1 own (own) section section-1'],
    ['hugo', 'lap lap-1 lap-1-1 own own-1 heading heading-1'],
    ['jekyll', 'lap lap-1 (lap-1) own (own) () -1'],
  ])('%s gives its own IDs, and no link reaches a repeated one', (name, expected) => {
    expect(hosted({ slug: resolveSlug(name) })).toBe(expected)
  })

  test('a shared scope keeps them apart all the same', () => {
    expect(hosted({ slug: jekyll, scope: createIdScope() })).toContain('lap-1 lap-1-1 own own-1')
  })
})

describe('uniqueness', () => {
  test('counts duplicates on the slug', () => {
    expect(ids(['Lap', 'LAP', 'Lap 1'])).toEqual(['lap', 'lap-1', 'lap-1-1'])
  })

  test('keeps an explicit ID verbatim and avoids it, even from earlier on', () => {
    const explicit = { level: 2, text: 'B', id: 'x-a' }
    expect(ids(['A', explicit], { prefix: 'x-' })).toEqual(['x-a-1', 'x-a'])
  })

  test('names an empty slug "section", unless a host writes the ID', () => {
    expect(ids(['🎉', '?'])).toEqual(['section', 'section-1'])
    expect(ids(['🎉', '?'], {}, { hosted: true })).toEqual(['', '-1'])
  })

  test('shares a scope, which may start with IDs in use', () => {
    const scope = createIdScope(['a'])
    expect([ids(['A'], { scope }), ids(['A'], { scope })]).toEqual([['a-1'], ['a-2']])
    expect(scope.has('a-2')).toBe(true)
  })

  test.each([{ prefix: 'x' }, 'top', null])('refuses to start a scope from %j', (taken) => {
    expect(() => createIdScope(taken)).toThrow('takes an array of the IDs in use')
  })

  test('never repeats an ID, in any style', () => {
    const style = fc.constantFrom(github, pandoc, mkdocs, vitepress, speakingurl, () => '')
    fc.assert(
      fc.property(fc.array(title, { maxLength: 40 }), style, (list, slug) => {
        expect(new Set(ids([...list, ...list], { slug }).filter(Boolean)).size).toBe(
          list.length * 2,
        )
      }),
    )
  })

  test('copes with 100,000 equal titles, and with counts that are already taken', () => {
    expect(ids(Array(100_000).fill('A')).at(-1)).toBe('a-99999')
    const counted = Array.from({ length: 50_000 }, (_, index) => `a_${index}`)
    expect(ids([...counted, ...counted], { slug: mkdocs }).at(-1)).toBe('a_99999')
    const huge = `a_${'9'.repeat(30)}`
    expect(ids([huge, huge, huge], { slug: mkdocs })).toEqual([huge, `${huge}_1`, `${huge}_2`])
  })

  test('refuses a slug function that returns no string', () => {
    expect(() => ids(['A'], { slug: () => undefined })).toThrow('"slug" must return a string')
  })
})
