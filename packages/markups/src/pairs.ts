// What no edit may split, in each markup.
import type { Writer } from '@tocsmith/text'
import {
  commentMarks,
  markdownMarks,
  marksOf,
  pairUp,
  templateMarks,
  withoutCodeSpans,
  type Mark,
} from '@tocsmith/text/editing'

export const pairFinders: Record<string, Writer['pairsIn']> = {
  pandoc: (prose) => pairUp([...markdownMarks(prose), ...tagMarks(withoutCodeSpans(prose))]),
  rest: (prose) => pairUp(templateMarks(withoutCodeSpans(prose))),
  wiki: (prose) => pairUp([...tagMarks(prose), ...commentMarks(prose)]),
  dokuwiki: (prose) => pairUp(tagMarks(prose)),
  asciidoc: (prose) => pairUp(asciidocMarks(prose)),
  latex: (prose) => pairUp(latexMarks(prose)),
}

function tagMarks(prose: string): Mark[] {
  return marksOf(prose, /<(\/?)([a-z][\w-]*)(?:\s[^<>]*)?(?<!\/)>/gi, ([, slash, name]) => ({
    role: slash ? 'close' : 'open',
    key: `<${name!.toLowerCase()}>`,
  }))
}

/** Conditions, and the tagged regions that other files include. */
function asciidocMarks(prose: string): Mark[] {
  const mark = /^(?:(ifn?def::[^\s[]+\[\]|ifeval::.*)|endif::.*|\/\/ *(tag|end)::(\S+)\[\]) *$/gm
  return marksOf(prose, mark, ([, condition, end, tag = 'if']) => ({
    role: condition || end === 'tag' ? 'open' : 'close',
    key: tag,
  }))
}

/** Environments and conditions. `\iff` is an arrow, and `\newif` only declares a condition. */
function latexMarks(prose: string): Mark[] {
  const mark =
    /%.*|\\newif ?\\\w+|\\(begin|end)\{([^{}]+)\}|\\(if(?!f\b|thenelse)[a-z]*|else|fi)\b|\\./gi
  return marksOf(prose, mark, ([, side, environment, word]) => {
    if (word)
      return { role: word === 'fi' ? 'close' : word === 'else' ? 'divide' : 'open', key: 'if' }
    if (!environment || environment === 'document') return undefined
    return { role: side === 'begin' ? 'open' : 'close', key: `{${environment}}`, kind: 'box' }
  })
}
