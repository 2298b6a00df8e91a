import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { outline } from '../../../dist/index.js'

// Each rule is one place where a format's own specification overrules VOoM. It turns VOoM's
// heading into ours, or into nothing. `lines` is the file.

const inText = (pattern, text) => (heading) => ({
  ...heading,
  text: heading.text.replace(pattern, text),
})
const noLevelBelow = (deepest) => (heading) => (heading.level > deepest ? undefined : heading)

/** VOoM starts a node at its overline or anchor; an entry's line is that of its title. */
const titleBelow = (pattern) => (heading, lines) => {
  let { line } = heading
  while (pattern.test(lines[line - 1])) line++
  return { ...heading, line }
}

const entitiesAreDecoded = inText('&lt;', '<')
const backslashEscapes = inText('\\\\', '\\')
const hyphensAreDashes = inText(/---?/g, (run) => (run === '--' ? '–' : '—'))
const starsAreEmphasis = inText(/\*(-.*)\*/, '$1')

const rules = {
  markdown: [noLevelBelow(6), entitiesAreDecoded, backslashEscapes, starsAreEmphasis],
  html: [noLevelBelow(6), entitiesAreDecoded],
  pandoc: [
    entitiesAreDecoded,
    backslashEscapes,
    starsAreEmphasis,
    hyphensAreDashes,
    // Quotes are curled.
    inText(/"/g, '”'),
    inText("'", '’'),
  ],
  wiki: [
    entitiesAreDecoded,
    // MediaWiki has six levels, and further signs belong to the title.
    (heading) =>
      heading.level > 6 ? { ...heading, level: 6, text: `= ${heading.text} =` } : heading,
  ],
  vimwiki: [noLevelBelow(6), starsAreEmphasis],
  txt2tags: [noLevelBelow(5)],
  viki: [backslashEscapes],
  org: [
    // Slashes around text are emphasis. The text may itself start or end with one.
    inText(/(?<=^| )\/(.*\S)\/$/, '$1'),
  ],
  rest: [titleBelow(/^([=-])\1*$/), backslashEscapes, starsAreEmphasis],
  asciidoc: [titleBelow(/^\[/), noLevelBelow(6), starsAreEmphasis],
  latex: [
    // A `%` starts a comment, which here takes the closing brace with it.
    (heading) => (heading.text.startsWith('%') ? undefined : heading),
    hyphensAreDashes,
    // Braces group, `\\` breaks the line, and `'` is a closing quote.
    inText(/[{}]/g, ''),
    inText('\\\\', ' '),
    inText("'", '’'),
  ],
  // The colon marks a project, as the hyphen marks a task.
  taskpaper: [inText(/:$/, '')],
}

const flatten = (entries) =>
  entries.flatMap(({ line, level, text, children }) => [
    { line, level, text },
    ...flatten(children),
  ])

export default function* (folder) {
  const modes = JSON.parse(readFileSync(join(folder, 'expected.json'), 'utf8'))
  for (const { mode, file, headings } of modes) {
    yield [mode, () => check(mode, readFileSync(join(folder, file), 'utf8'), headings)]
  }
}

async function check(lang, source, headings) {
  const lines = source.split('\n')
  // In every format, a label has no runs of white space.
  let expected = headings.map(([line, level, text]) => ({
    line,
    level,
    text: text.replace(/\s+/g, ' '),
  }))
  for (const [index, rule] of (rules[lang] ?? []).entries()) {
    const before = expected
    expected = expected.flatMap((heading) => rule(heading, lines) ?? [])
    assert.notDeepEqual(expected, before, `rule ${index + 1} changes nothing`)
  }
  assert.deepEqual(flatten(await outline(source, { lang })), expected)
}
