import type { CommonOptions, Entry } from '@tocsmith/core'
import {
  assignIds,
  checkOptions,
  commonChecks,
  invalidOption,
  oneOf,
  toOutline,
  type Checks,
} from '@tocsmith/core/adapter'
import { checkSource, withoutBom } from '@tocsmith/text'
import { codeLanguages, readCode, type CodeLanguage } from './read-code.js'

export interface CodeOptions extends CommonOptions {
  /** The language of the source. It has no default. */
  lang: CodeLanguage
}

/** The definitions of a source file, or the keys of a data file, nested as the file has them. */
export async function outlineCode(source: string, options: CodeOptions): Promise<Entry[]> {
  const checks: Checks<CodeOptions> = { ...commonChecks, lang: oneOf(...codeLanguages) }
  const settings = checkOptions(options, checks)
  if (!settings.lang) throw invalidOption(`option "lang" must be set to ${checks.lang[0]}`)
  checkSource(source, 'outlineCode takes the text')
  const headings = await readCode(withoutBom(source), settings.lang)
  return toOutline(assignIds(headings, settings), settings)
}
