import { escapeHtml } from '@tocsmith/core/adapter'
import { escapeMarkdown } from '@tocsmith/core/internal'
import type { Document, TitleOptions } from '@tocsmith/text'
import {
  elementMarkup,
  markdownMarkup,
  splitTitle,
  templateMarkup,
  writeTitle,
  type MarkupRule,
  type TitlePart,
} from '@tocsmith/text/editing'
import { inlineTokens } from '../inline/parse.js'
import type { MarkdownDocument } from '../read/document.js'
import type { MarkdownHeading } from '../read/headings.js'
import { labelOf } from '../read/label.js'
import type { Token } from '../syntax/tokens.js'

const expression: MarkupRule = { kind: 'words', pattern: /\{(?:[^{}]|\{[^{}]*\})*\}/y }

/** The source of `title`, in place of the source `old`, in a heading of the given syntax. */
export type TitleWriter = (
  old: string,
  title: string,
  heading: Pick<MarkdownHeading, 'syntax'> & { line?: number },
  options?: TitleOptions,
) => string

export function titleWriter({ language }: Document, scanned: MarkdownDocument): TitleWriter {
  /** A template tag counts as its own text, so that a new title can keep it or leave it out. */
  function read(source: string): string {
    const tokens = inlineTokens(source, scanned).map((token): Token =>
      token.kind === 'template' ? { kind: 'text', value: token.value } : token,
    )
    return labelOf(tokens, scanned.entities).text
  }

  return (old, title, { syntax, line }, options) => {
    if (syntax === 'html' && !scanned.jsx) {
      const parts = (): TitlePart[] => splitTitle(old, [...templateMarkup, ...elementMarkup], read)
      const spelling = { language: language.title, spell: (text: string) => [escapeHtml(text)] }
      return writeTitle(parts, title, spelling, options, line)
    }
    const rules = scanned.jsx ? [...markdownMarkup, expression] : markdownMarkup
    const spell = (text: string): string[] => [escapeMarkdown(text)]
    const spelling = { language: language.title, spell, read }
    const source = writeTitle(() => splitTitle(old, rules, read), title, spelling, options, line)
    const closed = escapeClosingHashes(source)
    // Above an underline, some signs at the start would open another block.
    return syntax === 'setext' ? closed.replace(/^[#>+=:-]|(?<=^\d+)[.)](?= |$)/, '\\$&') : closed
  }
}

/** Hashes at the end of a title would close its heading. */
export function escapeClosingHashes(title: string): string {
  return title.replace(/(?<=^| )#+$/, '\\$&')
}
