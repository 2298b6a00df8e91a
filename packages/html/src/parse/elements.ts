// The HTML standard's groups of elements, as far as the tidy parser needs them.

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
export const PHRASE = 1 << 13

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
  const name = spelling.toLowerCase()
  return kinds.get(name) ?? { name, flags: 0 }
}
