// The HTML standard's groups of elements, as far as the parsers and the sieve need them.
import { contentElements } from '@tocsmith/html-rules'

export const VOID = 1 << 0
/** Holds text up to its end tag. */
export const RAW = 1 << 1
/** Like `RAW`, with character references. */
export const ESCAPABLE = 1 << 2
/** Its start tag closes an open `<p>`. */
export const BLOCK = 1 << 3
/** The standard's "special" category. */
export const SPECIAL = 1 << 4
/** Hides an open `<p>` from the tags inside it. */
export const SCOPE = 1 << 5
/** Leaves state behind in a browser's parser unless its own end tag closes it. */
export const STICKY = 1 << 6
/** Its end tag may be left out. */
export const OPTIONAL_END = 1 << 7
/** Stays in `<head>`. */
export const METADATA = 1 << 8
export const TABLE_PART = 1 << 9
/** Holds table parts only; a browser moves anything else out of the table. */
export const TABLE_FRAME = 1 << 10
export const HEADING = 1 << 11
/** Has rules of its own that only the full parser knows. */
export const UNUSUAL = 1 << 12
/** Ends SVG and MathML although it is in no other group. */
const PHRASE = 1 << 13
/** The groups above, by which the tidy parser builds its tree. */
export const STRUCTURE = (1 << 14) - 1
/** A browser copies it when it is misnested. */
export const FORMATTING = 1 << 14
/** Its attributes can change the tree that a browser builds. */
export const SWAYED = 1 << 15
/** It may have a destination. */
export const LINKING = 1 << 16
/** The sieve keeps it, whatever it holds. */
export const LANDMARK = 1 << 17
/** A heading that opens it may borrow its ID. */
export const SECTION = 1 << 18
/** A heading that comes after it stands in the middle of its section. */
export const CONTENT = 1 << 19
/** It may be a table of contents. */
export const LIST = 1 << 20

const groups: [flags: number, names: string][] = [
  [VOID | SPECIAL, 'area base br col embed hr img input link meta param source track wbr'],
  [RAW | SPECIAL, 'script style iframe noembed noframes noscript'],
  [RAW | ESCAPABLE | SPECIAL, 'title textarea'],
  [
    BLOCK | SPECIAL,
    'address article aside blockquote center dd details dir div dl dt fieldset figcaption ' +
      'figure footer form header hgroup hr li main menu nav ol p pre section summary ul',
  ],
  [BLOCK, 'dialog search'],
  [BLOCK | SPECIAL | HEADING, 'h1 h2 h3 h4 h5 h6'],
  [SPECIAL, 'body head select'],
  [SCOPE | SPECIAL, 'button caption html object table td template th'],
  [STICKY, 'a b big code em font form i object s small strike strong template tt u'],
  [OPTIONAL_END, 'caption colgroup dd dt li optgroup option p tbody td tfoot th thead tr'],
  [METADATA, 'base link meta noframes noscript script style template title'],
  [TABLE_PART | SPECIAL, 'caption col colgroup tbody td tfoot th thead tr'],
  [TABLE_FRAME, 'colgroup table tbody tfoot thead tr'],
  [
    UNUSUAL,
    'applet basefont bgsound frame frameset image keygen listing marquee nobr plaintext rb rtc xmp',
  ],
  [PHRASE, 'ruby span sub sup var'],
  [FORMATTING | SWAYED, 'a b big code em font i nobr s small strike strong tt u'],
  [SWAYED, 'annotation-xml input'],
  [LINKING, 'a area audio embed frame iframe image img input link object script source track'],
  [LINKING, 'use video'],
  [LANDMARK, 'article aside body head hgroup html nav section'],
  [SECTION, 'article section'],
  [CONTENT, contentElements.join(' ')],
  [LIST, 'nav ol ul'],
]

export interface ElementKind {
  name: string
  flags: number
}

const kinds = new Map<string, ElementKind>()
for (const [flag, names] of groups) {
  for (const name of names.split(' ')) kinds.set(name, { name, flags: kindOf(name).flags | flag })
}

/** By the name as a tag spells it. */
export function kindOf(spelling: string): ElementKind {
  const known = kinds.get(spelling)
  if (known) return known
  const name = spelling.replace(/[A-Z\0]/g, (sign) =>
    sign === '\0' ? '\ufffd' : sign.toLowerCase(),
  )
  return kinds.get(name) ?? { name, flags: 0 }
}

/** A number for each name of up to five letters and digits, in either case; else 0. */
function keyOf(text: string, start: number, end: number): number {
  if (end - start > 5) return 0
  let key = 0
  for (let at = start; at < end; at++) {
    const code = text.charCodeAt(at)
    const letter = (code | 0x20) - 0x60
    if (letter >= 1 && letter <= 26) key = key * 64 + letter
    else if (code >= 0x30 && code <= 0x39) key = key * 64 + code
    else return 0
  }
  return key
}

const shortKinds = new Map([...kinds].map(([name, kind]) => [keyOf(name, 0, name.length), kind]))
shortKinds.delete(0)

/** `kindOf` for a part of `source`. It finds the usual elements without making a string. */
export function kindAt(source: string, start: number, end: number): ElementKind {
  return shortKinds.get(keyOf(source, start, end)) ?? kindOf(source.slice(start, end))
}
