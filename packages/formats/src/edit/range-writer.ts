import type { Document, Section } from '../document.js'
import { SourceLines } from '../markups/line-writer.js'
import { parentsOf } from '../query/paths.js'
import { impossibleEdit, type Writer } from './writer.js'

export async function writerOf(document: Document): Promise<Writer> {
  return (await document.format.writer?.(document)) ?? rangeWriter(document)
}

/** For source code and user rules, where sections are known only by their lines. */
function rangeWriter({ source, headings, language }: Document): Writer {
  const lines = new SourceLines(source)
  const parents = parentsOf(headings)
  const refuse = (what: string, line?: number): never => {
    const possible = 'its sections can be moved among their siblings, sorted and deleted'
    throw impossibleEdit(`${what} in ${language.title}; ${possible}`, line)
  }
  const keepsLevels = (line: number): never => refuse('levels cannot be changed', line)

  function checkLastLine(heading: Section): void {
    const { text, line, endLine } = heading
    const last = lines.text(endLine)
    if (/,[ \t]*(?:\/[/*]|# |-- )/.test(last)) {
      const reason = `a comment follows the comma after "${text}"; put the comment on a line above`
      throw impossibleEdit(reason, endLine)
    }
    if (parents.get(heading)?.endLine !== endLine) return
    const own = source.slice(lines.startOf(line), lines.startOf(endLine + 1))
    const count = (signs: RegExp): number => own.match(signs)?.length ?? 0
    if (/[}\]][;,)]*$/.test(last.trimEnd().slice(-8)) && count(/[}\]]/g) > count(/[{[]/g)) {
      throw impossibleEdit(`the line that ends "${text}" also ends its parent; split it`, endLine)
    }
  }

  return {
    blankBefore: false,
    commas: true,
    relevel: (heading, level) => (level === heading.level ? [] : keepsLevels(heading.line)),
    retitle: ({ line }) => refuse('titles cannot be changed', line),
    create: () => refuse('headings cannot be written'),
    checkMove(heading, target = heading) {
      if (parents.get(heading) !== parents.get(target)) {
        refuse('a section cannot change its parent', heading.line)
      }
      checkLastLine(heading)
      checkLastLine(target)
    },
  }
}
