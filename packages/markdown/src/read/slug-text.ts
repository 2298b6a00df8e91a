import { typeset } from '@tocsmith/core/internal'
import { inlineTokens } from '../inline/parse.js'
import { attributeOf, type Token } from '../syntax/tokens.js'
import type { MarkdownDocument } from './document.js'

/** The text that the host makes the ID from, for a title in Markdown that reads as `tokens`. */
export function slugTextOfTitle(
  title: string,
  tokens: readonly Token[],
  document: MarkdownDocument,
): string {
  const { source, keepsEntities } = document.dialect.slugText
  if (source) return title.slice(title.lastIndexOf('\n') + 1)
  if (!keepsEntities || !title.includes('&')) return slugTextOf(tokens, document)
  // In code the backslash stays, but no slug has a trace of it.
  return slugTextOf(inlineTokens(title.replace(/\\?&/g, '\\&'), document), document)
}

/** The same for any tokens. Tags add nothing, though the spaces around them do. */
export function slugTextOf(tokens: readonly Token[], document: MarkdownDocument): string {
  const rules = document.dialect.slugText
  let text = ''
  // Prose may come in several tokens, as `:white_check_mark:` does.
  let prose = ''
  for (const token of tokens) {
    if (token.kind === 'text') prose += token.value
    else {
      text += typeset(prose, rules) + textOf(token)
      prose = ''
    }
  }
  return text + typeset(prose, rules)

  function textOf(token: Token): string {
    switch (token.kind) {
      case 'code':
      case 'math':
        return token.value
      case 'expression':
        return rules.expressions ? token.value : ''
      case 'comment':
        return rules.expressions && token.isExpression ? token.value : ''
      case 'footnote':
        if (rules.footnote === 'name') return token.key
        return rules.footnote === 'number'
          ? String(document.shownNotes().get(token.key)?.number ?? '')
          : ''
      case 'void':
        // A raw `<img>` is only markup to the host.
        return rules.imageAlt && token.attributes?.get('alt')?.decoded
          ? attributeOf(token, 'alt', document.entities)!
          : ''
      default:
        return ''
    }
  }
}
