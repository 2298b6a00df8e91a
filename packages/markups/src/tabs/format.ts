import {
  runEnd,
  runStart,
  trimmed,
  type Format,
  type SourceHeading,
  type Span,
} from '@tocsmith/text'
import { toLabel } from '../inline.js'
import { lineFormat } from '../line-format.js'

/** An outliner in which each leading tab is one level. */
export interface TabMarkup {
  /** The title in a line whose text starts at `start`, unless the line is body text. */
  find(line: string, start: number): (Span & Pick<SourceHeading, 'kind' | 'detail'>) | undefined
  /** A new item, without its tabs. */
  item(title: string, level: number): string
}

const outliner = (bodySigns: string): TabMarkup => ({
  find(line, start) {
    const title = trimmed(line, start, line.length)
    return title.start === title.end || bodySigns.includes(line[start]!) ? undefined : title
  },
  item: (title) => title,
})

const taskpaper: TabMarkup = {
  find(line, start) {
    const isTask = /^[-*+] /.test(line.slice(start, start + 2))
    const tags = tagsStart(line, start)
    if (!isTask && (line[tags - 1] !== ':' || tags - 1 === start)) return undefined
    const title = isTask ? trimmed(line, start + 2, tags) : trimmed(line, start, tags - 1)
    return { ...title, kind: isTask ? 'task' : 'project', detail: toLabel(line.slice(tags)) }
  },
  item: (title, level) => (level === 1 ? `${title}:` : `- ${title}`),
}

/** Where the `@tag(value)`s at the end of a line start, with the space before them. */
function tagsStart(line: string, start: number): number {
  let end = runStart(line, ' \t')
  for (
    let at;
    (at = line.lastIndexOf(' @', end - 1)) > start + 1;
    end = runStart(line, ' \t', at)
  ) {
    if (!/^ @[^\s(]+(?:\([^)]*\))?$/.test(line.slice(at, end))) break
  }
  return end
}

const tabMarkups = { taskpaper, thevimoutliner: outliner('|'), vimoutliner: outliner(':;|<> ') }

export type TabName = keyof typeof tabMarkups

export function tabFormat(name: TabName): Format {
  const markup = tabMarkups[name]
  return {
    ...lineFormat((emit) => ({
      line(text, line) {
        const tabs = runEnd(text, '\t')
        const found = markup.find(text, tabs)
        if (!found) return
        const { start, end, kind, detail } = found
        const label = toLabel(text.slice(start, end))
        emit({ level: tabs + 1, text: label, kind, detail, line, column: tabs + 1 })
      },
      end() {},
    })),
    writer: async (document) => (await import('./writer.js')).tabWriter(document, markup),
  }
}
