import { findTemplateTags } from '../template-tags.js'
import type { Mark } from './marks.js'

type Meaning = Pick<Mark, 'role' | 'key'>

/** The statements that take an `else`. They share a key, since `else` does not say whose it is. */
const BRANCHING = /^(?:if\w*|unless|for|foreach|each|case|switch)$/
const DIVIDER = /^(?:else|elif|elsif|elseif|when|empty)$/
const VERBATIM = /^(?:highlight|comment|code\w*|math|katex|mermaid)$/

/** The template tags and shortcodes of `text` that may open, divide or close a block. */
export function templateMarks(text: string): Mark[] {
  return findTemplateTags(text).flatMap((span) => {
    const tag = text.slice(span.start, span.end)
    const [, opener = '', sign = '', word = ''] =
      /^(\{\{[<%]?|\{%|<%=?|<\?php)[-+~]?\s*(?:([#^/]) ?)?([a-z][\w./-]*)/i.exec(tag) ?? []
    const meaning = meaningOf(tag, opener, sign, word)
    return meaning
      ? [{ ...span, ...meaning, kind: VERBATIM.test(word) ? 'verbatim' : 'wrapper' }]
      : []
  })
}

function meaningOf(tag: string, opener: string, sign: string, word: string): Meaning | undefined {
  // A tag may close itself: `{{< figure />}}`.
  if (!word || /\/\s?[%>]\}+$/.test(tag.slice(-5))) return undefined
  if (opener === '{{<' || opener === '{{%') {
    return { role: sign === '/' ? 'close' : 'open', key: `shortcode ${word}` }
  }
  if (opener === '{{') return expression(sign, word)
  if (opener.startsWith('<%')) return ruby(tag, word)
  return statement(sign, word)
}

/** Liquid, Jinja and PHP close `x` with `endx`, and Markdoc with `/x`. */
function statement(sign: string, word: string): Meaning {
  if (DIVIDER.test(word)) return { role: 'divide', key: 'branch' }
  const name = word.replace(/^end[_-]?/, '')
  const role = sign === '/' || name !== word ? 'close' : 'open'
  return { role, key: BRANCHING.test(name) ? 'branch' : `statement ${name}` }
}

/** Go closes everything with `{{ end }}`, and Handlebars `{{#x}}` with `{{/x}}`. */
function expression(sign: string, word: string): Meaning | undefined {
  if (sign) {
    const key = /^(?:if|unless|each|with)$/.test(word) ? 'action' : `helper ${word}`
    return { role: sign === '/' ? 'close' : 'open', key }
  }
  if (word === 'end' || word === 'else')
    return { role: word === 'end' ? 'close' : 'divide', key: 'action' }
  return /^(?:if|range|with|define|block)$/.test(word) ? { role: 'open', key: 'action' } : undefined
}

function ruby(tag: string, word: string): Meaning | undefined {
  if (word === 'end') return { role: 'close', key: 'ruby' }
  if (DIVIDER.test(word)) return { role: 'divide', key: 'ruby' }
  const opens = BRANCHING.test(word) || /\bdo(?: \|[^|]*\|)? ?-?%>$/.test(tag.slice(-100))
  return opens ? { role: 'open', key: 'ruby' } : undefined
}
