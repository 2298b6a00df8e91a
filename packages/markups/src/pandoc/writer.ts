import { Lines, runEnd, type Document, type Writer } from '@tocsmith/text'
import { twoStyleWriter } from '../two-styles.js'
import { isUnderline, splitTitle } from './title.js'

export function pandocWriter(document: Document): Writer {
  const lines = new Lines(document.source)
  return twoStyleWriter(document, lines, {
    sign: '#',
    underlines: '=-',
    // Pandoc reads more hashes than six, but then writes a paragraph in place of a heading.
    deepest: 6,
    preamble: [...(document.source.match(/^\[[^^[\]\r\n][^[\]\r\n]*\]: .*/gm) ?? []), ''],
    find({ line, contained }) {
      if (contained) return undefined
      const text = lines.text(line)
      const isUnderlined = isUnderline(lines.text(line + 1))
      return isUnderlined ? splitTitle(text) : splitTitle(text.slice(runEnd(text, '#')), '#')
    },
    canUnderline: (text) => /^[\p{L}\p{N}\\*_`[]/u.test(text) && !/^(?:\* |```)/.test(text),
    oneLine(title, tail, signs, closing) {
      // An underlined `C#` would lose its sign among the closing hashes.
      return `${signs} ${title.replace(/(?<!\\)#$/, '\\#')}${closing}${tail}`
    },
    spellings: (title) => [
      // Brackets make a link as soon as some heading or definition has their text.
      title.replace(/[[\]]/g, '\\$&'),
      title.replace(/[\\`*_{}[\]<>#$^~&@]|([-.])(?=\1)/g, '\\$&'),
    ],
  })
}
