import { runEnd, runStart, trimmed, type Format, type Settings, type Span } from '@tocsmith/text'
import { toLabel } from '../inline.js'
import { lineFormat } from '../line-format.js'
import { commentsOf, type Comment } from './comments.js'

const foldMarkups = {
  fmr: { titleLast: false, decoration: '-=~' },
  fmr1: { titleLast: false, decoration: '' },
  fmr2: { titleLast: true, decoration: '' },
}

export type FoldName = keyof typeof foldMarkups

export interface Folds {
  marker: string
  comments: Comment[]
  titleLast: boolean
  /** The signs that are drawn around a title. */
  decoration: string
}

export function foldFormat(name: FoldName): Format {
  const foldsOf = ({ marker = '{{{', path }: Settings): Folds => ({
    ...foldMarkups[name],
    marker: marker.split(',')[0]!,
    comments: commentsOf(path),
  })
  return {
    ...lineFormat((emit, settings) => {
      const folds = foldsOf(settings)
      return {
        line(text, line) {
          const found = findFold(text, folds)
          if (!found) return
          const label = toLabel(text.slice(found.title.start, found.title.end))
          emit({ level: found.level, text: label, line, column: runEnd(text, ' \t') + 1 })
        },
        end() {},
      }
    }),
    writer: async (document) =>
      (await import('./writer.js')).foldWriter(document, foldsOf(document.settings)),
  }
}

/** The first marker in `line` that has a level. */
export function findFold(
  line: string,
  folds: Folds,
): { level: number; digits: Span; title: Span } | undefined {
  for (let at = 0; (at = line.indexOf(folds.marker, at)) >= 0; at++) {
    const start = at + folds.marker.length
    const end = runEnd(line, '0123456789', start, Math.min(line.length, start + 9))
    const level = Number(line.slice(start, end))
    if (!level) continue
    // VOoM keeps a node's state in the letters after the level.
    const title = folds.titleLast
      ? trimmed(line, runEnd(line, 'xo=', end), line.length)
      : trimmed(line, 0, at)
    const bare = uncomment(line, title, folds)
    const inner = trimmed(line, bare.start, bare.end, folds.decoration)
    return { level, digits: { start, end }, title: trimmed(line, inner.start, inner.end) }
  }
  return undefined
}

function uncomment(line: string, { start, end }: Span, { comments, titleLast }: Folds): Span {
  for (const [opening, closing] of comments) {
    const last = titleLast ? closing : opening
    if (!titleLast && line.startsWith(opening, start)) start = runEnd(line, opening, start, end)
    if (!last || !line.endsWith(last, end)) continue
    // The sign that ends `C#` or `"quoted"` opens no comment.
    const cut = runStart(line, last, end, start)
    if (last.length > 1 || cut === start || /\s/.test(line[cut - 1]!)) end = cut
  }
  return trimmed(line, start, end)
}
