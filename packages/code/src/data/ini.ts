import type { Span } from '@tocsmith/text'
import type { Definition, Findings } from '../definition.js'
import { lineEnd, trimEnd, trimStart } from '../spacing.js'

/** INI has no standard. This takes what Windows, Python's configparser, git and systemd write. */
export function readIni(text: string): Findings {
  const definitions: Definition[] = []
  const comments: Span[] = []
  let section: Definition | undefined
  let key: Definition | undefined
  let keyIndent = 0
  let awaitsValue = false

  for (let start = trimStart(text, 0), end = 0; start < text.length; start = trimStart(text, end)) {
    const escaped = text[end - 1] === '\\' && text[end] === '\n' && text[end + 1] !== '\n'
    end = trimEnd(text, lineEnd(text, start))
    const line = text.slice(start, end)
    if (/^[#;]/.test(line)) {
      comments.push({ start, end })
      continue
    }
    const indent = start - text.lastIndexOf('\n', start) - 1
    const header = /^\[(.+?)\][ \t]*([#;].*)?$/.exec(line)
    // An indented line goes on with the value above, unless that is whole and this is a key.
    const isIndented = indent > keyIndent && !!key && (awaitsValue || !/^[\w.-]+ *=/.test(line))
    if (key && (isIndented || (escaped && !header))) key.end = end
    else if (header) {
      section = { kind: 'object', text: header[1]!, at: start + 1, start, end }
      definitions.push(section)
      if (header[2]) comments.push({ start: end - header[2].length, end })
      key = undefined
    } else {
      const sign = line.includes('=') && !/^[^=]*?: /.test(line) ? '=' : ':'
      key = { kind: 'property', text: line.split(sign, 1)[0]!, at: start, start, end }
      definitions.push(key)
      keyIndent = indent
      awaitsValue = line.endsWith(sign)
      const comment = line.search(/\s[#;]/)
      if (comment >= 0) comments.push({ start: start + comment + 1, end })
    }
    if (section) section.end = end
  }
  return { definitions, comments }
}
