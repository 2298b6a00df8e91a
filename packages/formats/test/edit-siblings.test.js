import { editOutline } from '@tocsmith/formats'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { documents, sectionsOf, syntaxes } from './edit-documents.js'
import { run, warningsOf } from './edit-run.js'

const numRuns = Math.ceil(fc.readConfigureGlobal().numRuns / 20) || 15
const text = '# D\n# C\n## z\n## y\n# B\n# A\n'

// prettier-ignore
it.each([
  ['moves them up', 'md', text, 'up C', { through: 'B' }, '# C\n## z\n## y\n# B\n# D\n# A\n'],
  ['takes them in either order', 'md', text, 'down B', { through: 'C' }, '# D\n# A\n# C\n## z\n## y\n# B\n'],
  ['keeps demoted ones siblings', 'md', text, 'demote C', { through: 'B' }, '# D\n## C\n### z\n### y\n## B\n# A\n'],
  ['keeps promoted ones siblings', 'md', text, 'promote z', { through: 'y' }, '# D\n# C\n# z\n# y\n# B\n# A\n'],
  ['sorts only them', 'md', text, 'sort D', { through: 'B' }, '# B\n# C\n## z\n## y\n# D\n# A\n'],
  ['sorts only below them', 'md', text, 'sort B', { through: 'A', deep: true }, '# D\n# C\n## z\n## y\n# A\n# B\n'],
  ['has links follow', 'md', '[a](#t) [b](#t-1)\n# T\n# U\n# T\n', 'down :2', { through: 'U' }, '[a](#t-1) [b](#t)\n# T\n# T\n# U\n'],
  ['deletes a footnote that only they use', 'md', '# A\n\n[^1]\n\n# B\n\n[^1]: x\n\n# C\n', 'delete A', { through: 'B' }, '# C\n'],
  ['keeps a definition that the rest uses', 'md', '# A\n\n[q]: /q\n\n# B\n\n# C\n\n[q]\n', 'delete A', { through: 'B' }, '[q]: /q\n\n# C\n\n[q]\n'],
  ['keeps the code between them', 'js', 'function a() {}\nrun()\nfunction b() {}\n', 'delete a', { through: 'b' }, 'run()\n'],
  ['leaves no comma behind', 'json', '{\n"a": 1,\n"b": 2,\n"c": 3\n}\n', 'delete b', { through: 'c' }, '{\n"a": 1\n}\n'],
])('an edit of several siblings %s', async (_, lang, source, edit, rest, expected) => {
  expect(await run(lang, source, edit, rest)).toBe(expected)
})

it('warns of no link that is deleted with its target', async () => {
  const source = '# A\n[b](#b)\n# B\n[a](#a)\n# C\n[a](#a)\n'
  expect(await warningsOf(source, 'delete A', { through: 'B' })).toMatchObject([{ line: 2 }])
})

it.each([
  ['up C', { through: 'z' }, '"C" and "z" are not siblings'],
  ['down B', { through: 'A' }, '"A" is already the last'],
  ['sort', { through: 'A' }, '"through" goes with "node"'],
  ['rename B', { through: 'A', to: 'x' }, 'rename takes no "through"'],
])('refuses %s with %o', async (edit, rest, reason) => {
  await expect(run('md', text, edit, rest)).rejects.toThrow(reason)
})

it.each(Object.keys(syntaxes))('in %s, gives what one edit for each sibling gives', (lang) => {
  const operations = fc.constantFrom('up', 'down', 'delete')
  const check = async (source, operation, number) => {
    const sections = await sectionsOf(source, lang)
    const firsts = sections.filter((each) => each !== each.siblings.at(-1))
    fc.pre(firsts.length > 0)
    const first = firsts[number % firsts.length]
    const [node, through] = [first.text, first.siblings[first.siblings.indexOf(first) + 1].text]
    const edit = (before, fields) => editOutline(before, { operation, ...fields }, { lang })
    const [one, other] = operation === 'up' ? [node, through] : [through, node]
    const stepwise = edit(source, { node: one }).then((half) => edit(half, { node: other }))
    const outcome = (result) => result.catch(({ code }) => code)
    const expected = await outcome(stepwise)
    expect(await outcome(edit(source, { node, through }))).toBe(expected)
  }
  return fc.assert(fc.asyncProperty(documents(lang), operations, fc.nat(), check), { numRuns })
})
