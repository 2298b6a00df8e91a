// What a rename keeps of a title, in each markup. The first rule that matches wins.
import {
  elementMarkup,
  markdownMarkup,
  templateMarkup,
  type MarkupRule,
} from '@tocsmith/text/editing'

const text = (pattern: RegExp): MarkupRule => ({ kind: 'text', pattern })
const words = (pattern: RegExp): MarkupRule => ({ kind: 'words', pattern })
const maybe = (pattern: RegExp): MarkupRule => ({ kind: 'maybe', pattern })
const ornament = (pattern: RegExp): MarkupRule => ({ kind: 'ornament', pattern })

const escape = text(/\\./y)
const GROUP = String.raw`\{(?:\\.|[^{}\\]|\{(?:\\.|[^{}\\]|\{[^{}]*\})*\})*\}`

export const titleMarkup: Record<string, MarkupRule[] | undefined> = {
  pandoc: markdownMarkup,
  rest: [
    escape,
    ...templateMarkup,
    words(/``.+?``/y),
    words(/(?::[\w:.+-]+:)?`(?<inner>[^`<]+?) <[^`<>]+>`_{0,2}/dy),
    words(/(?::[\w:.+-]+:|_)?`[^`]+`(?:__?|:[\w:.+-]+:)?/y),
    ornament(/\[(?:\d+|#[\w.-]*|\*|[\w.-]+)\]_/y),
    words(/\|(?!\s)[^|]+\|_{0,2}/y),
    maybe(/(\*\*?)(?!\s)(?<inner>.+?)\1/dy),
    maybe(/(?<![\w.-])[\p{L}\p{N}][\p{L}\p{N}.-]*__?(?!\w)/uy),
  ],
  asciidoc: [
    escape,
    ornament(
      /\b(?:image|icon|footnote|anchor|indexterm):[^\s[]*\[.*?\]|\[\[[^[\]]+\]\]|\(\(\(.+?\)\)\)/y,
    ),
    words(/\b(?:link:|xref:|mailto:|https?:\/\/)[^\s[]+\[(?<inner>[^\]=]+)\]/dy),
    words(
      /\b(?:stem|latexmath|asciimath|kbd|btn|menu|link|xref):[^\s[]*\[.*?\]|<<[^<>]+>>|\{[\w-]+\}/y,
    ),
    maybe(/(``?|\+{1,3}).+?\1/y),
    maybe(/(?:\[[.#][\w.#-]+\])?(\*\*?|__?|##?|\^|~)(?<inner>.+?)\1/dy),
  ],
  org: [
    ornament(/\[\d*(?:%|\/\d*)\]|\[fn:[^[\]]*\]|<<[^<>]+>>(?!>)|@@[\w-]+:.*?@@/y),
    ornament(/\[\[[^[\]]+\.(?:png|jpe?g|gif|svg|webp)\]\]/iy),
    words(/\[\[[^[\]]+\]\[(?<inner>.+?)\]\]/dy),
    words(/\[\[[^[\]]+\]\]|\{\{\{.+?\}\}\}|\\\(.+?\\\)|\$(?!\s)[^$]+(?<!\s)\$(?!\w)|<<<.+?>>>/y),
    maybe(/(?<![\p{L}\p{N}])([=~])\S.*?\1(?![\p{L}\p{N}])/uy),
    maybe(/(?<![\p{L}\p{N}])([*/_+])(?<inner>\S.*?)\1(?![\p{L}\p{N}])/duy),
  ],
  latex: [
    words(/\$(?:\\.|[^$\\])+\$|\\\(.+?\\\)/y),
    ornament(
      new RegExp(
        String.raw`(?:\\protect ?)?\\(?:label|index|footnote|thanks|includegraphics|cite\w*)\*?(?:\[[^\]]*\])?${GROUP}`,
        'y',
      ),
    ),
    words(
      new RegExp(
        String.raw`\\(?:emph|text(?:bf|it|sc|sl)|href${GROUP})\{(?<inner>(?:\\.|[^{}\\]|${GROUP})*)\}`,
        'dy',
      ),
    ),
    // Accents and the names of signs are only ways to spell text.
    text(/\\[^a-z]|\\(?:[a-z]|text(?:backslash|ascii\w+|less|greater|bar))(?![a-z])/iy),
    words(new RegExp(String.raw`\\[a-z]+\*?(?:\[[^\]]*\])?(?:${GROUP})+`, 'iy')),
  ],
  wiki: [
    text(/<nowiki>.*?<\/nowiki>/iy),
    ornament(
      /<ref\b[^<>]*(?:\/>|>.*?<\/ref>)|\[\[(?:File|Image|Category):(?:[^[\]]|\[\[[^[\]]*\]\])*\]\]/iy,
    ),
    ornament(/\{\{(?:[^{}]|\{\{[^{}]*\}\})*\}\}/y),
    words(/<math>.*?<\/math>/iy),
    ...elementMarkup,
    words(/\[\[[^[\]|]+\|(?<inner>[^[\]]+)\]\]/dy),
    { ...words(/\[\[(?<inner>[^[\]|]+)\]\]/dy), around: (page) => [`[[${page}|`, ']]'] },
    words(/\[(?:[a-z]+:)?\/\/[^\s[\]]+ (?<inner>[^[\]]+)\]/dy),
    maybe(/('{5}|'{2,3})(?<inner>.+?)\1/dy),
  ],
  vimwiki: [
    ornament(/\{\{[^{}]+\}\}/y),
    words(/\[\[[^[\]|]+\|(?<inner>[^[\]]+)\]\]/dy),
    maybe(/([`$]).+?\1|\[\[[^[\]]+\]\]/y),
    maybe(/([*_^]|~~|,,)(?<inner>\S.*?)\1/dy),
  ],
  viki: [
    escape,
    maybe(/''.+?''|\[\[[^[\]]*\](?:\[[^[\]]*\])?[!~*$-]*\]/y),
    maybe(/__(?<inner>.+?)__/dy),
  ],
}
