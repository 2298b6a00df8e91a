import { compile, run } from '@mdx-js/mdx'
import remarkToc from '@tocsmith/remark-toc'
import remarkFrontmatter from 'remark-frontmatter'
import remarkMath from 'remark-math'
import { describe, expect, test } from 'vitest'
import { toHtml } from './processors.js'

const jsx = (type, props) => ({ type, ...props })

/** The file's exports, its elements and its warnings. */
async function evaluate(source, options, more) {
  const remarkPlugins = [remarkFrontmatter, remarkMath, [remarkToc, options]]
  const file = await compile(source, { outputFormat: 'function-body', remarkPlugins, ...more })
  const exports = await run(file, { Fragment: 'fragment', jsx, jsxs: jsx })
  const page = exports.default({ title: 'Tea' })
  const elements = page.type === 'fragment' ? [page.children ?? []].flat() : [page]
  const warnings = file.messages.map(({ ruleId, line }) => `${line}: ${ruleId}`)
  return { exports, elements: elements.filter(({ type }) => type), warnings, file }
}

describe('exportAs', () => {
  test.each(['md', 'mdx'])('exports the outline of an .%s file', async (format) => {
    const source = '---\na: 1\n---\n\n## `"\\</script>${x}`\n\n### *B*\n'
    const { exports, file } = await evaluate(source, { exportAs: 'toc' }, { format })
    expect(exports.toc).toEqual(file.data.toc)
    expect(exports.toc).toMatchObject([{ text: '"\\</script>${x}', children: [{ id: 'b' }] }])
  })

  test("the file's own code can use it", async () => {
    const source = 'export const count = outline.length\n\n{outline[0].id}\n\n## A\n'
    expect((await evaluate(source, { exportAs: 'outline' })).exports.count).toBe(1)
  })

  test('exports an empty outline, and nothing unless asked', async () => {
    expect((await evaluate('A', { exportAs: 'toc' })).exports.toc).toEqual([])
    expect((await evaluate('## A')).exports).not.toHaveProperty('toc')
  })

  test.each([
    'export const toc = 1',
    'export const {a: [toc]} = {a: [1]}',
    'export const a = 1\nexport {a as toc}',
  ])('gives way to %j, with a warning', async (code) => {
    const { exports, warnings } = await evaluate(`${code}\n\n## A`, { exportAs: 'toc' })
    expect([exports.toc, warnings]).toEqual([1, ['1: name-taken']])
  })

  test('leaves no text in a page that is not MDX', () => {
    expect(String(toHtml('## A', { exportAs: 'toc' })).trim()).toBe('<h2 id="a">A</h2>')
  })

  test.each([true, 'my-toc', 'default'])('refuses %j', (exportAs) => {
    expect(() => remarkToc({ exportAs })).toThrow('must be the name of a variable')
  })
})

describe('an expression in a title', () => {
  test.each(['{props.title}', '*{props.title}*'])('%s is left to the host', async (title) => {
    const host = () => (tree) => void (tree.children[0].properties.id ??= 'from-host')
    const { elements, warnings, file } = await evaluate(
      `## ${title}\n\n## Milk`,
      {},
      { rehypePlugins: [host] },
    )
    expect(elements.map(({ id }) => id)).toEqual(['from-host', 'milk'])
    expect(warnings).toEqual(['1: computed-title'])
    expect(file.data.toc.map(({ id }) => id)).toEqual(['milk'])
  })

  test('beside words is left out of the ID, with a warning', async () => {
    const { elements, warnings } = await evaluate('## Brew {props.title}')
    expect([elements[0].id, warnings]).toEqual(['brew', ['1: computed-title']])
  })

  test.each([
    ['## Brew {props.title} {/* #brew */}', { headingIds: true }],
    ['# {props.title}', { minDepth: 2 }],
    ['## {props.title} {/* omit in toc */}', {}],
    ['## A{" "}b {/* note */}', {}],
  ])('in %s needs no warning', async (source, options) => {
    expect((await evaluate(source, options)).warnings).toEqual([])
  })
})

test.each([
  ['a new list', '{/* toc */}'],
  ['an old list', '{/* toc */}\n\n- [Area](#area-r_12)\n\n{/* tocstop */}'],
])('a formula stays one in %s and in the export', async (_, markers) => {
  const { elements, exports } = await evaluate(`${markers}\n\n## Area $r_1^{2}$`, {
    exportAs: 'toc',
  })
  const [list, heading] = elements
  expect(heading.children[1]).toMatchObject({ className: 'language-math math-inline' })
  expect(list.children[1].children.children).toEqual(heading.children)
  expect(exports.toc[0].content).toEqual(['Area ', { tag: 'math', children: ['$r_1^{2}$'] }])
})
