import { runStart } from '@tocsmith/text'
import { decodeHTMLStrict } from 'entities'
import { characterReference } from '../entities.js'
import { dropped, fixed, inlineReader, literal, nested } from '../inline.js'

/** A markup whose heading is one line that starts with a run of one sign. */
export interface SignMarkup {
  /** The signs that may start a heading. New headings take the first. */
  signs: string
  /** How many signs the levels have: level 1, and each further one. */
  first: number
  step: 1 | -1
  deepest?: number
  /** What may stand before the signs. */
  indent?: RegExp
  /** White space must follow the signs. */
  spaced?: boolean
  /** For a run at the end too: how many signs count on each side, if the two runs make a heading. */
  closing?(left: number, right: number): [left: number, right: number] | undefined
  /** Where the heading stops, if something may follow it on the line. */
  stop?(line: string): number
  /** Finds the explicit ID in what follows the heading. */
  id?: RegExp
  plain?(title: string): string
  escape?(title: string): string
  /** The format's own ID for a title, before duplicates are counted from `_2`. */
  anchor?(text: string): string
  verbatim?: Verbatim
}

/** The comments and blocks in which there are no headings. Both expressions are global. */
export interface Verbatim {
  opening: RegExp
  closing(opening: RegExpExecArray): RegExp
  /** An opening that is never closed is mere text. Others run to the end of the file. */
  mustClose?(opening: string): boolean
}

const balanced =
  (most: number): SignMarkup['closing'] =>
  (left, right) =>
    left === right && left <= most ? [left, right] : undefined

const escapePattern = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')

const wiki: SignMarkup = {
  signs: '=',
  first: 1,
  step: 1,
  deepest: 6,
  closing(left, right) {
    const count = Math.min(left, right, 6)
    return count > 0 ? [count, count] : undefined
  },
  stop(line) {
    // A comment may go on past the end of the line.
    const open = line.indexOf('<!--', line.lastIndexOf('-->') + 1)
    let end = runStart(line, ' \t', open < 0 ? line.length : open)
    while (line.endsWith('-->', end) && line.lastIndexOf('<!--', end - 4) >= 0) {
      end = runStart(line, ' \t', line.lastIndexOf('<!--', end - 4))
    }
    return end
  },
  plain: inlineReader(/['[<&{]|__/g, [
    dropped(/<!--.*?-->|<ref\b[^<>]*(?<!\/)>.*?<\/ref>|\{\{anchors?\|[^{}]*\}\}/iy),
    [/<(nowiki|math)>(.*?)<\/\1>/iy, (match) => decodeHTMLStrict(match[2]!)],
    literal(/<(syntaxhighlight|source)\b[^<>]*>(.*?)<\/\1>/iy),
    fixed(/<br\s*\/?>/iy, ' '),
    dropped(
      /<\/?(?:abbr|b|bdi|big|cite|code|del|dfn|div|em|font|i|ins|kbd|mark|nowiki|q|ref|s|samp|small|span|strike|strong|sub|sup|tt|u|var|translate|tvar|noinclude|onlyinclude)\b[^<>]*>/iy,
    ),
    dropped(/'{5}|'{2,3}|\[\[(?:File|Image|Category):(?:[^[\]]|\[\[[^[\]]*\]\])*\]\]/iy),
    dropped(/__(?:NO|FORCE)?TOC__|__NOEDITSECTION__/y),
    nested(/\[\[:?([^[\]|]*)(?:\|([^[\]]+))?\]\]/y),
    nested(/\[(?:[a-z]+:)?\/\/[^\s[\]]+ ([^[\]]*)\]/y),
    characterReference,
  ]),
  escape: (title) => `<nowiki>${title.replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</nowiki>`,
  anchor: (text) => text.replace(/[ _]+/g, '_'),
  verbatim: {
    opening: /<!--|<(nowiki|pre|source|syntaxhighlight|math)(?:\s[^<>]*)?(?<!\/)>/gi,
    closing: ([, tag]) => (tag ? new RegExp(`</${tag}\\s*>`, 'gi') : /-->/g),
    mustClose: (opening) => opening !== '<!--',
  },
}

const dokuwiki: SignMarkup = {
  signs: '=',
  first: 6,
  step: -1,
  deepest: 5,
  // Two spaces or a tab start preformatted text.
  indent: /^ ?/,
  closing: (left, right) => (right >= 2 ? [left, right] : undefined),
  verbatim: {
    opening: /%%|<(code|file)(?:\s[^<>]*)?>|<(nowiki|html|HTML|php|PHP)>/g,
    closing: ([opening, block, tag = block]) => new RegExp(tag ? `</${tag}>` : opening, 'g'),
    mustClose: () => true,
  },
}

const vimwiki: SignMarkup = {
  signs: '=',
  first: 1,
  step: 1,
  deepest: 6,
  indent: /^[ \t]*/,
  closing: balanced(6),
  plain: inlineReader(/[*_~`^,[<$]/g, [
    literal(/([`$])(.+?)\1/y),
    literal(/\[\[([^[\]|]*)(?:\|([^[\]]+))?\]\]/y),
    nested(/(?<![\p{L}\p{N}])([*_])(\S(?:.*?\S)??)\1(?![\p{L}\p{N}])/uy),
    nested(/(~~|\^|,,)(\S(?:.*?\S)??)\1/y),
    dropped(/<\/?(?:b|i|s|u|sub|sup|kbd)>/y),
  ]),
  verbatim: {
    opening: /^\s*\{\{\{(?!.*\}\}\})|%%\+/g,
    closing: ([opening]) => (opening === '%%+' ? /\+%%/g : /^\s*\}\}\}\s*$/g),
  },
}

const viki: SignMarkup = {
  signs: '*',
  first: 1,
  step: 1,
  spaced: true,
  plain: inlineReader(/[\\_'[]/g, [
    literal(/\\([^\w\s]|_)/y),
    literal(/''(.+?)''/y),
    nested(/__(.+?)__/y),
    literal(/\[\[([^[\]]*)\](?:\[([^[\]]*)\])?[!~*$-]*\]/y),
  ]),
  escape: (title) => title.replace(/[\\_'[]/g, '\\$&'),
  verbatim: {
    // `#Verbatim <<END`. With no word after the `<<`, a blank line ends the region.
    opening: /^\s*#(?!Region\b)[A-Z](?:[a-z][A-Za-z]*)?\b.*?<<(.{0,200})$/g,
    closing: ([, word]) => new RegExp(`^(?=(\\s*))\\1${escapePattern(word!.trim())}\\s*$`, 'g'),
  },
}

const txt2tags: SignMarkup = {
  signs: '=+',
  first: 1,
  step: 1,
  deepest: 5,
  indent: /^ */,
  closing: balanced(5),
  stop(line) {
    const label = line.lastIndexOf('[')
    return label > 0 && /^\[[\w-]*\]\s*$/.test(line.slice(label)) ? label : runStart(line, ' \t')
  },
  id: /^\[([\w-]+)\]/,
  verbatim: {
    opening: /^(```|"""|'''|%%%)\s*$/g,
    closing: ([, fence]) => new RegExp(`^${fence}\\s*$`, 'g'),
  },
}

export const signMarkups = {
  wiki,
  dokuwiki,
  vimwiki,
  viki,
  txt2tags,
  cwiki: { signs: '+', first: 3, step: 1 },
  hashes: { signs: '#', first: 1, step: 1 },
  inverseAtx: { signs: '@', first: 3, step: -1, deepest: 3 },
} satisfies Record<string, SignMarkup>

export type SignName = keyof typeof signMarkups
