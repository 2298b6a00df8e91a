import type { Mark } from './marks.js'

const OPENS = /^(?:start|begin|disable|off|capture)$/
const CLOSES = /^(?:end|stop|finish|enable|on|restore)$/
/** Such a comment is about one line or the whole file, and has no partner. */
const ALONE = /^(?:next|line|file)$/

/**
 * The HTML and MDX comments that switch a tool off and on, or stand around generated text:
 * `prettier-ignore-start` and `-end`, `vale off` and `on`, `START doctoc` and `END doctoc`, `toc` and
 * `tocstop`, `usage` and `/usage`. Their key is the first word that is not the switch.
 */
export function commentMarks(text: string): Mark[] {
  const marks: Mark[] = []
  /** For each key, how many comments are open that say so in a word. */
  const switched = new Map<string, number>()
  for (const { start, end, words } of commentsIn(text)) {
    const key = words.find((word) => !OPENS.test(word) && !CLOSES.test(word))
    if (!key || words.some((word) => ALONE.test(word))) continue
    const count = switched.get(key) ?? 0
    if (words.some((word) => OPENS.test(word))) {
      switched.set(key, count + 1)
      marks.push({ start, end, key, role: 'open' })
    } else if (words.some((word) => CLOSES.test(word))) {
      switched.set(key, Math.max(0, count - 1))
      marks.push({ start, end, key, role: 'close' })
    } else if (count === 0) marks.push({ start, end, key, role: 'open' })
  }
  return marks
}

function* commentsIn(text: string): Iterable<{ start: number; end: number; words: string[] }> {
  const opening = /<!--|\{\/\*/g
  const unclosed = new Set<string>()
  for (let match; (match = opening.exec(text));) {
    const closer = match[0] === '<!--' ? '-->' : '*/}'
    const stop = unclosed.has(closer) ? -1 : text.indexOf(closer, opening.lastIndex)
    if (stop < 0) unclosed.add(closer)
    else {
      const words = firstWords(text.slice(opening.lastIndex, stop))
      yield { start: match.index, end: stop + closer.length, words }
      opening.lastIndex = stop + closer.length
    }
  }
}

/** The switch is among them. `/x`, `xstop` and `endregion` are each read as two. */
function firstWords(comment: string): string[] {
  const opening = comment.trim().slice(0, 100).toLowerCase()
  // The values in a marker are no switches, as in `toc skip="Next steps"`.
  const text = /^toc\s[^=]*=/.test(opening) ? 'toc' : opening
  const spaced = text.replace(/^\/|^#?end(?=region)/, 'end ').replace(/stop$/, ' stop')
  // gh-md-toc writes `ts` and `te` around its list.
  const words = spaced.replace(/^ts$/, 'toc start').replace(/^te$/, 'toc end')
  return words.match(/[a-z\d]+/g)?.slice(0, 4) ?? []
}
