import { codeLanguages } from '@tocsmith/code/internal/languages'
import {
  impossibleEdit,
  Lines,
  runEnd,
  type Document,
  type Section,
  type Writer,
} from '@tocsmith/text'
import { parentsOf } from '../query/paths.js'

/** The languages in which a comma at the end of a section is no part of it. */
const withCommas = /^(c|cpp|csharp|go|java|javascript|json|lua|php|rust|tsx|typescript)$/

export async function writerOf(document: Document): Promise<Writer> {
  if (document.format.writer) return document.format.writer(document)
  const writer = rangeWriter(document)
  if (document.language.name !== 'yaml') return writer
  return { ...writer, tiesIn: await (await import('@tocsmith/code/internal')).loadYamlTies() }
}

/** For source code and user rules, where sections are known only by their lines. */
function rangeWriter({ source, headings, language }: Document): Writer {
  const lines = new Lines(source)
  const parents = parentsOf(headings)
  const isCode = codeLanguages.includes(language)
  const commas = isCode && withCommas.test(language.name)
  const refuse = (what: string, line?: number): never => {
    const possible = 'its sections can be moved among their siblings, sorted and deleted'
    throw impossibleEdit(`${what} in ${language.title}; ${possible}`, line)
  }
  const keepsLevels = (line: number): never => refuse('levels cannot be changed', line)

  function checkLastLine(heading: Section): void {
    const { text, line, endLine } = heading
    const last = lines.text(endLine)
    if (commas && /,[ \t]*(?:\/[/*]|-- )/.test(last)) {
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
    commas,
    faultIn(text) {
      const breaks = language.name === 'json' && !isJson(text) && isJson(source)
      return breaks ? 'the result would not be valid JSON' : undefined
    },
    relevel: (heading, level) => (level === heading.level ? [] : keepsLevels(heading.line)),
    titleOf: ({ text }) => text,
    retitle: ({ line }) => refuse('titles cannot be changed', line),
    create: () => refuse('headings cannot be written'),
    checkMove(heading, target = heading) {
      if (parents.get(heading) !== parents.get(target)) {
        refuse('a section cannot change its parent', heading.line)
      }
      if (!isCode) return
      // Siblings in an outline may stand in different blocks, such as the two arms of a condition.
      const [own, other] = [heading, target].map(({ line }) => runEnd(lines.text(line), ' \t'))
      if (own !== other) {
        const reason = `"${heading.text}" and "${target.text}" are indented differently, so they may be in different blocks`
        throw impossibleEdit(reason, heading.line)
      }
      checkLastLine(heading)
      checkLastLine(target)
    },
  }
}

function isJson(text: string): boolean {
  try {
    JSON.parse(text)
    return true
  } catch {
    return false
  }
}
