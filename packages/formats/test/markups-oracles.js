// Each markup's own tool, as a function from texts to their headings as `[depth, text, id]`.
// Shared by the tests and by bench/cases/markup-oracles.js.
import { execFileSync } from 'node:child_process'
import { load, LoggerManager, NullLogger } from '@asciidoctor/core'
import { decodeHTML } from 'entities'

const collapse = (text) => text.replace(/\s+/g, ' ').trim()
const run = (program, args, input) =>
  JSON.parse(
    execFileSync(program, args, { input, maxBuffer: 1 << 30, stdio: ['pipe', 'pipe', 'ignore'] }),
  )

/** An outline as `[depth, text, id]`, or with `level` in place of the depth. */
export function rowsOf(entries, key = 'depth', depth = 1) {
  return entries.flatMap(({ level, text, id, children }) => [
    [key === 'level' ? level : depth, text, id],
    ...rowsOf(children, key, depth + 1),
  ])
}

// Sphinx's roles would be errors to docutils, so they are given their cross-reference text.
const DOCUTILS = String.raw`
import json, re, sys
from docutils import core, nodes, utils
from docutils.parsers.rst import roles

def reference(name, raw, text, *rest, **options):
    text = utils.unescape(text)
    titled = re.match(r'(.+?)\s+<.*>$', text, re.S)
    text = titled[1] if titled else text[1:].split('.')[-1] if text[0] == '~' else text.lstrip('!')
    return [nodes.inline(raw, text)], []

known = roles.role
def role(name, *rest):
    found, messages = known(name, *rest)
    return (found, messages) if found else (reference, [])
roles.role = role

def sections(node, depth):
    for child in node.children:
        if isinstance(child, nodes.section) and 'system-messages' not in child['classes']:
            title = child[0].deepcopy()
            for mark in list(title.findall(nodes.footnote_reference)):
                mark.parent.remove(mark)
            yield [depth, ' '.join(title.astext().split()), child['ids'][0]]
            yield from sections(child, depth + 1)

settings = dict(report_level=5, halt_level=5, doctitle_xform=False, sectnum_xform=False,
                file_insertion_enabled=False, syntax_highlight='none', _disable_config=True)
json.dump([list(sections(core.publish_doctree(text, settings_overrides=settings), 1))
           for text in json.load(sys.stdin)], sys.stdout)
`

export const docutils = (python, texts) => run(python, ['-c', DOCUTILS], JSON.stringify(texts))

/** By level. The document's title has no ID of its own: it stands in `<div id="header">`. */
export async function asciidoctor(text) {
  LoggerManager.logger = new NullLogger()
  const document = await load(text, { standalone: true })
  const label = (html) =>
    collapse(decodeHTML(html.replace(/<[^>]*>/g, '')).replace(/(?<=[—…])\u200b/g, ''))
  const rows = []
  if (document.hasHeader())
    rows.push([1, label(await document.header.getTitle()), document.id ?? 'header'])
  for (const section of document.findBy({ context: 'section' })) {
    if (section !== document.header)
      rows.push([section.level + 1, label(await section.getTitle()), section.id])
  }
  return rows
}

function stringify(inlines) {
  const texts = inlines.map(({ t, c }) => {
    if (t === 'Str') return c
    if (t === 'Code' || t === 'Math') return c[1]
    if (t === 'Note' || t === 'RawInline') return ''
    if (t === 'Quoted')
      return c[0].t === 'DoubleQuote' ? `“${stringify(c[1])}”` : `‘${stringify(c[1])}’`
    if (['Link', 'Image', 'Span', 'Cite'].includes(t)) return stringify(c[1])
    return c ? stringify(c) : ' '
  })
  return texts.join('')
}

/** By level: the listed headings that are not in a quote or a list. */
export function pandoc(program, from, text) {
  const headings = (blocks) =>
    blocks.flatMap(({ t, c }) => {
      if (t === 'Div') return headings(c[1])
      const label = t === 'Header' && !c[1][1].includes('unlisted') && collapse(stringify(c[2]))
      return label ? [[c[0], label, c[1][0]]] : []
    })
  return headings(run(program, ['--from', from, '--to', 'json'], text).blocks)
}
