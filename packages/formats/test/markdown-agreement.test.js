import spec from 'commonmark-spec'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { blockDocuments, inlineDocuments, mdxDocuments } from './markdown-documents.js'
import { isComparable, parse, read } from './markdown-remark.js'
import { remarkHeadings, remarkIds, remarkLinks } from './markdown-remark.js'

const examples = spec.tests.map(({ markdown }) => markdown.replaceAll('→', '\t'))

async function expectAgreement(source, tree = parse(source)) {
  const expected = {
    headings: remarkHeadings(tree),
    ids: remarkIds(tree),
    links: remarkLinks(tree),
  }
  expect(await read(source), JSON.stringify(source)).toEqual(expected)
}

function agreesOn(documents) {
  return fc.assert(
    fc.asyncProperty(documents, (source) => {
      const tree = parse(source)
      fc.pre(isComparable(tree))
      return expectAgreement(source, tree)
    }),
  )
}

test("agrees with remark on all of CommonMark's examples", async () => {
  expect(examples).toHaveLength(652)
  for (const source of examples) await expectAgreement(source)
})

// Few of the examples have a heading, so these make one depend on how each example was read.
test.each([
  ['an underline', (example) => `${example}===\n`],
  ['an indented heading', (example) => `${example}\n    # After\n  # After\n`],
])('agrees with remark on each example with %s after it', async (_, extend) => {
  for (const source of examples.map(extend)) {
    const tree = parse(source)
    if (isComparable(tree)) await expectAgreement(source, tree)
  }
})

test('agrees with remark on generated blocks', () => agreesOn(blockDocuments))

test('agrees with remark on generated titles', () => agreesOn(inlineDocuments))

test('agrees with remark-mdx on the generated documents that it accepts', () =>
  fc.assert(
    fc.asyncProperty(mdxDocuments, async (source) => {
      let tree
      try {
        tree = parse(source, 'mdx')
      } catch {
        fc.pre(false)
      }
      const { headings, links } = await read(source, 'mdx')
      expect({ headings, links }).toEqual({
        headings: remarkHeadings(tree),
        links: remarkLinks(tree),
      })
    }),
  ))

test.each([
  '[^n]: [^m]: a\n\t-',
  'a\n<x-y>\n:-\n# b',
  '>\n    code\n2. # a',
  '    code\n2. # a',
  '> a\n<x-y>\n> # b\n# c',
  '-\n\n  # a',
  'a | b\n-|-\nc\n---',
  '[a]: b\n===\n===',
])('agrees with remark on %j', (source) => expectAgreement(source))
