import { execFileSync, spawnSync } from 'node:child_process'
import { sectionsAsHashref, sectionsAsQuads } from '@tocsmith/html'
import fc from 'fast-check'
import { DataFactory, Parser } from 'n3'
import { beforeAll, describe, expect, test } from 'vitest'
import { isMissing } from '../../../test/tools.js'

const found = spawnSync('perl', ['-MHTML::HTML5::Outline', '-MRDF::Trine', '-e1']).status === 0

const program = `
  use HTML::HTML5::Outline rdf => 1; use JSON::PP;
  my $writer = RDF::Trine::Serializer->new('ntriples');
  print encode_json([map {
    my $outline = HTML::HTML5::Outline->new($_->[0], %{$_->[1]});
    +{ hashref => $outline->to_hashref, rdf => $writer->serialize_model_to_string($outline->to_rdf) }
  } @{decode_json(join '', <STDIN>)}]);`

const baseUri = 'https://example.org/page'

function inPerl({ defaultLanguage, microformats, suppressCollections, elementSubjects, xml }) {
  return {
    uri: baseUri,
    default_language: defaultLanguage,
    microformats,
    suppress_collections: suppressCollections,
    element_subjects: elementSubjects,
    parser: xml ? 'xml' : 'html',
  }
}

/** The graph as a tree from the page down, which needs no labels for blank nodes. */
function unfold(quads, term = { termType: 'NamedNode', value: baseUri }) {
  const { termType, value, language, datatype } = term
  if (termType === 'Literal') return JSON.stringify([value, language, datatype.value])
  const statements = quads
    .filter(({ subject }) => subject.termType === termType && subject.value === value)
    .map(({ predicate, object }) => `${predicate.value} ${unfold(quads, object)}`)
  return `${termType === 'NamedNode' ? value : ''}[${statements.sort().join('; ')}]`
}

/** The module hangs the page's own part list on a node that nothing else mentions. */
function reattach(quads) {
  const objects = new Set(quads.map(({ object }) => object.value))
  const page = DataFactory.namedNode(baseUri)
  return quads.map(({ subject, predicate, object }) => {
    const stray = predicate.value.endsWith('#part-list') && !objects.has(subject.value)
    return { subject: stray ? page : subject, predicate, object }
  })
}

const page = (body) =>
  `<!doctype html><html><head><title>T</title></head><body>${body}</body></html>`

// The module fails on untitled sections, so every element here starts with a heading. It also
// follows an older draft where a sectioning root comes after sectioning content, so none does.
const heading = fc
  .tuple(fc.integer({ min: 1, max: 4 }), fc.nat(99))
  .map(([n, t]) => `<h${n}>T${t}</h${n}>`)
const joined = (item) => fc.array(item, { maxLength: 2 }).map((all) => all.join(''))
const element = (names, inside) =>
  fc.tuple(fc.constantFrom(...names), inside).map(([name, text]) => `<${name}>${text}</${name}>`)
function content(depth) {
  if (depth === 0) return heading
  const roots = element(['blockquote', 'figure', 'fieldset'], content(depth - 1))
  const parts = element(['section', 'article', 'nav', 'aside'], content(depth - 1))
  const blocks = [heading, joined(fc.oneof(heading, roots)), joined(fc.oneof(heading, parts))]
  return fc.tuple(...blocks).map((all) => all.join(''))
}

// prettier-ignore
const cases = [
  ['headings alone', page('<h1>Hello</h1><h2>World</h2><h1>Good Morning</h1><h2>Vietnam</h2>'), {}],
  ['IDs and languages', page('<h1 id=a>A</h1><section id=s lang=fr><h1>B &amp; "C"</h1><h2 lang=de-CH>D</h2></section>'), { defaultLanguage: 'en-gb' }],
  ['table cells', page('<h1>A</h1><table><tr><td><h2>B</h2></td></tr></table>'), {}],
  ['microformats', page('<h1>A</h1><ul class=xoxo><li><h2>B</h2></ul><div class="a figure"><h2>C</h2></div>'), { microformats: true }],
  ['no collections', page('<h1>A</h1><aside><h2>B</h2></aside>'), { suppressCollections: true }],
  ['element subjects', page('<h1>A</h1><aside><h2>B</h2></aside>'), { elementSubjects: { '/*/*[2]/*[2]': 'urn:x:aside', '/*/*[2]/*[1]': '_:top' } }],
  ['XML', '<html xml:lang="nl"><body><h1>A</h1><p/><nav><h1><![CDATA[<B>]]></h1></nav></body></html>', { xml: true, elementSubjects: { '/html/body/nav': 'urn:x:nav' } }],
  ...fc.sample(content(2), 25).map((body, index) => [`random page ${index}`, page(body), {}]),
]

describe.skipIf(isMissing('libhtml-html5-outline-perl with librdf-trine-perl', found))(
  'beside HTML::HTML5::Outline',
  () => {
    let answers
    beforeAll(() => {
      const input = JSON.stringify(cases.map(([, html, options]) => [html, inPerl(options)]))
      answers = JSON.parse(execFileSync('perl', ['-e', program], { input, maxBuffer: 2 ** 26 }))
    }, 60_000)

    test.each(cases.map((each, index) => [...each, index]))(
      'gives the same JSON and the same graph: %s',
      (_, html, options, index) => {
        expect(sectionsAsHashref(html, options)).toEqual(answers[index].hashref)
        const theirs = reattach(new Parser().parse(answers[index].rdf))
        const ours = sectionsAsQuads(html, { ...options, baseUri })
        expect(ours).toHaveLength(theirs.length)
        expect(unfold(ours)).toBe(unfold(theirs))
      },
    )
  },
)
