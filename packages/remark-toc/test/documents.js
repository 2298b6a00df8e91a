// Generated Markdown. The words are few, so that titles collide with each other and with other IDs.
import fc from 'fast-check'

const words = ['Lap', 'lap', 'Lap 1', '1', 'Größe', '日本語', 'a_b', 'C++', '🌱', '?', 'section']
const markup = [
  '*Lap*',
  '**very _much_**',
  '~~old~~',
  '`Box<T>`',
  '`]`',
  '[clay *pot*](./clay.md)',
  '[Lap][ref]',
  '![leaf](leaf.png)',
  '<kbd>Tab</kbd>',
  '<b>x</b>',
  'a<br>b',
  '[^a]',
  '[^b]',
  '&amp;lt;',
  '&nbsp;',
  '\\<img src=x\\>',
  '\\[x\\](y)',
  '\\*',
  'footnote label',
  'user content fn a',
]

const title = (extra) =>
  fc
    .array(fc.constantFrom(...words, ...markup, ...extra), { maxLength: 3 })
    .map((parts) => parts.join(' '))

const blocks = [
  'Some prose.',
  'A note.[^b]',
  '- one\n- [two](#two)',
  '```\n# code\n<!-- toc -->\n```',
  '| a |\n| - |\n| [^c] |',
  '<div id="lap-1"></div>',
  '<h2>Lap</h2>',
  'An <a name=größe></a> anchor.',
]

const definitions = '[ref]: ./ref.md\n\n[^a]: See[^c].\n\n[^b]: B.\n\n[^c]: C.\n'

/** A list of blocks, most of them headings. `titles` adds pieces to draw titles from. */
export function body({ titles = [], extra = [] } = {}) {
  const heading = fc
    .tuple(fc.integer({ min: 1, max: 6 }), title(titles))
    .map(([level, text]) => `${'#'.repeat(level)} ${text}`)
  const contained = fc.tuple(fc.constantFrom('> ', '- ', '> - '), heading).map((x) => x.join(''))
  const block = fc.oneof(
    { arbitrary: heading, weight: 5 },
    { arbitrary: contained, weight: 1 },
    { arbitrary: fc.constantFrom(...blocks, ...extra), weight: 3 },
  )
  return fc.array(block, { maxLength: 12, size: 'max' })
}

export const join = (parts) => [...parts, definitions].join('\n\n')

const places = ['<!-- toc -->\n<!-- tocstop -->', '<!-- toc --><!-- tocstop -->', '## Contents']

/** A document with one place for a list. */
export const withPlace = fc
  .tuple(body(), fc.constantFrom(...places), body())
  .map(([before, place, after]) => join([...before.slice(0, 3), place, ...after]))
