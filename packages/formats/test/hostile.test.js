import { flatten } from '@tocsmith/core/adapter'
import { outline, outlineStream, readSection, searchSections, Skyliner } from '@tocsmith/formats'
import { languages } from '@tocsmith/formats/internal'
import { describe, expect, test } from 'vitest'
import { fileOf, nested, syntaxes } from './hostile.js'

async function collect(entries) {
  const all = []
  for await (const entry of entries) all.push(entry)
  return all
}

// This is about depth and names. bench/cases/growth.js measures how time and memory grow.
describe.each(languages.map(({ name }) => name))('%s', (lang) => {
  const { entry } = syntaxes[lang]

  test('reads ten thousand levels, or names the limit that they pass', async () => {
    // Where a level is a run of signs, the text grows with the square of the depth.
    const source = fileOf(lang, nested(lang, syntaxes[lang].open ? 10_000 : 1100))
    const results = await Promise.allSettled([
      outline(source, { lang }),
      collect(outlineStream(source, { lang })),
      searchSections(source, 'a', { lang }),
      new Skyliner().outline(lang, source),
    ])
    for (const { status, value, reason } of results) {
      if (status === 'fulfilled') expect(JSON.stringify(value)).toMatch(/^\[/)
      else expect(`${reason.code}: ${reason.message}`).toMatch(/^limit-exceeded: .*limit of \d/)
    }
  })

  test('gives the names of Object.prototype IDs like any others', async () => {
    const names = ['constructor', '__proto__', 'toString', 'constructor']
    const source = fileOf(lang, names.map((name) => entry(name)).join(''))
    const listed = flatten(await outline(source, { lang })).filter(({ text }) =>
      /str|proto/i.test(text),
    )
    expect(listed.map(({ text }) => text.replace(/^- |_/g, ''))).toEqual([
      'constructor',
      'proto',
      'toString',
      'constructor',
    ])
    // Jupyter gives a repeated title the same ID, so that only the first can be linked to.
    expect(new Set(listed.map(({ id }) => id)).size).toBe(lang === 'notebook' ? 3 : 4)
    for (const { id, line } of lang === 'notebook' ? listed.slice(1, 3) : listed) {
      expect(await readSection(source, `#${id}`, { lang })).toMatchObject({ id, line })
    }
  })
})
