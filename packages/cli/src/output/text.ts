/** What a terminal would obey, what would start a new line, and what reorders the text after it. */
const unsafe = /[\0-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g // eslint-disable-line no-control-regex

function escape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`
}

/** `text` on one line, with each control character spelled out as in JSON: `\u001b`. */
export function printable(text: string): string {
  return text.replace(unsafe, escape)
}

/** A line of a document: tabs stay. */
export function printableLine(line: string): string {
  return line.replace(unsafe, (character) => (character === '\t' ? character : escape(character)))
}

/** A whole document for a terminal, which would obey its control characters. */
export function printableText(text: string): string {
  return text
    .split(/\r\n?|\n/)
    .map(printableLine)
    .join('\n')
}

/** JSON that reads back as `value`, and is safe to show. */
export function toJson(value: unknown, indent?: number | '\t'): string {
  return JSON.stringify(value, null, indent).replace(unsafe, (character) =>
    character === '\n' || character === '\t' ? character : escape(character),
  )
}

/** `1 file`, `1,200 files`. */
export function count(number: number, noun: string): string {
  return `${grouped(number)} ${noun}${number === 1 ? '' : 's'}`
}

/** `toLocaleString` would spend longer loading its data than a small run takes. */
export function grouped(number: number): string {
  return String(number).replace(/\B(?=(\d{3})+$)/g, ',')
}
