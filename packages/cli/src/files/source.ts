import type { Stats } from 'node:fs'
import { TocsmithError } from '@tocsmith/core'
import { findLanguage, languagesOf } from '@tocsmith/formats/internal'
import type { Doubt } from '@tocsmith/formats/internal/stream'
import type { RuleSet } from '@tocsmith/markups'
import { didYouMean } from '@tocsmith/site/internal'
import { decodeAs, readBytes, readStandardInput } from '@tocsmith/site/internal/node'
import type { Language } from '@tocsmith/text'
import type { DecodedFile } from '@tocsmith/text/encoding'
import type { Invocation } from '../invocation/invocation.js'
import type { Reporter } from '../output/reporter.js'
import type { Input } from './find.js'
import { collectGarbageSooner } from './garbage.js'

/** In bytes. */
const LARGE = 16_000_000

/** An input that has been read. */
export interface Source extends Input, DecodedFile {
  language: Language
  stats?: Stats
}

/** Read and decode a file, tell its language, and warn of bytes that may be misread. */
export async function readSource(input: Input, invocation: Invocation): Promise<Source> {
  const { values, reporter, rules } = invocation
  const { path, origin } = input
  const { bytes, stats } = origin === 'stdin' ? await readStandardInput(path) : readBytes(path)
  if (bytes.length > LARGE) await collectGarbageSooner()
  const named = findLanguage({ lang: values.lang, path, rules })
  const file = await decodeAs(named, bytes, path, values.encoding)
  const language = named ?? findLanguage({ rules }, file.text)
  if (!language) throw unknownLanguage(path, rules)
  warnOfEncoding(file, path, reporter)
  return { ...input, ...file, language, stats }
}

export function warnOfEncoding(file: Doubt, path: string, reporter: Reporter): void {
  const remedy = 'if that is wrong, name the encoding with --encoding'
  if (file.guessed) reporter.warn(path, `not UTF-8, so read as Windows-1252; ${remedy}`)
  if (file.malformed) reporter.warn(path, `read as ${file.encoding}, with invalid bytes; ${remedy}`)
}

export function unknownLanguage(path: string, rules?: RuleSet[]): TocsmithError {
  const reason = `cannot tell the language; pass --lang with one of: ${languageNames(rules)}`
  return new TocsmithError('unknown-language', reason, { file: path })
}

/** The language that `--lang` names. */
export function languageCalled(lang: string, rules?: RuleSet[]): Language {
  const language = findLanguage({ lang, rules })
  if (language) return language
  const hint = didYouMean(
    lang,
    languagesOf({ rules }).flatMap(({ name, aliases = [] }) => [name, ...aliases]),
  )
  const reason = `unknown language ${JSON.stringify(lang)}${hint || '.'} Choose from: ${languageNames(rules)}`
  throw new TocsmithError('unknown-language', reason)
}

function languageNames(rules?: RuleSet[]): string {
  return languagesOf({ rules })
    .map(({ name }) => name)
    .join(', ')
}
