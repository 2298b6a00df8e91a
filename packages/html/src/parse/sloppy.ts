// parse5 builds the tree from our tokens. Its own tokenizer adds to a string a character at a
// time, which takes 32 bytes for each, and its own tree holds every node.
import { decodeHTML } from 'entities/decode'
import { html, InsertionMode, Parser, Token, TokenizerMode } from 'parse5'
import * as is from './elements.js'
import { normalize, readAttributes } from './node.js'
import { Sieve } from './sieve.js'
import { SloppyTree, type Nodes, type TextToken } from './sloppy-tree.js'
import type { Tag } from './tag.js'
import { tokenize, type Content, type TreeBuilder } from './tokenize.js'

/** The algorithm treats white space apart, also when a character reference stands for it. */
const space =
  /[\t\n\f\r ]+|&(?:#0*(?:9|10|12|32)(?!\d);?|#[xX]0*(?:[9aAcC]|20)(?![\da-fA-F]);?|Tab;|NewLine;)/y
const literalSpace = /[\t\n\f\r ]+/y

/** Parse any HTML by the standard's full algorithm, repairs included. */
export function parseSloppy(source: string, skim = false): Sieve {
  const sieve = new Sieve(source, skim)
  const builder = new SloppyBuilder(source, new SloppyTree(source, sieve))
  tokenize(source, builder)
  builder.finish()
  return sieve
}

// The command loads parse5 on first use, so nothing at the top of this module may touch it.
class SloppyBuilder implements TreeBuilder {
  readonly #source: string
  readonly #tree: SloppyTree
  readonly #parser: Parser<Nodes>
  readonly #types = Token.TokenType
  readonly #contents = new Map<number, Content>([
    [TokenizerMode.RCDATA, 'escapable'],
    [TokenizerMode.RAWTEXT, 'raw'],
    [TokenizerMode.SCRIPT_DATA, 'script'],
    [TokenizerMode.PLAINTEXT, 'endless'],
  ])
  readonly #dropsText = new Set([
    InsertionMode.IN_COLUMN_GROUP,
    InsertionMode.IN_FRAMESET,
    InsertionMode.AFTER_FRAMESET,
    InsertionMode.AFTER_AFTER_FRAMESET,
  ])

  constructor(source: string, tree: SloppyTree) {
    this.#source = source
    this.#tree = tree
    const parser = (this.#parser = new Parser<Nodes>({ treeAdapter: tree }))
    // Text in a table waits to be inserted, so the tree cannot tell its place from the last token.
    const insert = parser._insertCharacters.bind(parser)
    parser._insertCharacters = (token) => insert((tree.textToken = token as TextToken))
  }

  get inForeign(): boolean {
    return this.#parser.tokenizer.inForeignNode
  }

  startTag(tag: Tag): Content {
    const token = toToken(this.#types.START_TAG, tag)
    if (tag.count > 0 && tag.kind.flags & is.SWAYED) {
      for (const [name, value] of readAttributes(tag.raw)) token.attrs.push({ name, value })
    }
    this.#parser.tokenizer.state = TokenizerMode.DATA
    this.#tree.beginTag(tag, token.attrs)
    this.#parser.onStartTag(token)
    this.#tree.endTag()
    return this.#contents.get(this.#parser.tokenizer.state) ?? 'markup'
  }

  endTag(tag: Tag): void {
    this.#tree.beginTag(tag, undefined)
    this.#parser.onEndTag(toToken(this.#types.END_TAG, tag))
    this.#tree.endTag()
  }

  text(start: number, end: number, content: Content): void {
    const text = this.#source.slice(start, end)
    const literal = content !== 'markup' && content !== 'escapable'
    const blank = literal ? literalSpace : space
    const token = (type: TextToken['type'], chars: string, from: number, to: number): TextToken => {
      this.#tree.at = start + from
      return { type, chars, location: null, start: start + from, end: start + to, literal }
    }

    for (let at = 0, to; at < text.length; at = to) {
      blank.lastIndex = at
      if (blank.test(text)) {
        to = blank.lastIndex
        const chars = decodeHTML(normalize(text.slice(at, to)))
        this.#parser.onWhitespaceCharacter(token(this.#types.WHITESPACE_CHARACTER, chars, at, to))
      } else if (content === 'markup' && text[at] === '\0') {
        for (to = at; text[to] === '\0';) to++
        this.#parser.onNullCharacter(token(this.#types.NULL_CHARACTER, '\0', at, to))
      } else {
        to = content === 'markup' ? this.#endOfWords(text, at) : text.length
        this.#parser.onCharacter(token(this.#types.CHARACTER, text.slice(at, to), at, to))
      }
    }
  }

  /** Once other text has come, white space makes no difference, except where that text is dropped. */
  #endOfWords(text: string, at: number): number {
    const stop = this.#dropsText.has(this.#parser.insertionMode) ? /[\0\t\n\f\r &]/g : /\0/g
    stop.lastIndex = at + 1
    return stop.test(text) ? stop.lastIndex - 1 : text.length
  }

  comment(data: string, start: number, end: number): void {
    this.#tree.at = start
    this.#tree.commentEnd = end
    this.#parser.onComment({ type: this.#types.COMMENT, data, location: null })
  }

  doctype(text: string): void {
    // Only the first few words decide on quirks mode, and parse5 knows which.
    this.#parser.tokenizer.state = TokenizerMode.DATA
    this.#parser.tokenizer.write(`${text.replace(/>$/, '').slice(0, 1024)}>`, false)
  }

  finish(): void {
    this.#tree.at = this.#source.length
    this.#parser.onEof({ type: this.#types.EOF, location: null })
  }
}

function toToken(type: Token.TagToken['type'], { kind, selfClosing }: Tag): Token.TagToken {
  const { name: tagName } = kind
  const tagID = html.getTagID(tagName)
  return { type, tagName, tagID, selfClosing, ackSelfClosing: false, attrs: [], location: null }
}
