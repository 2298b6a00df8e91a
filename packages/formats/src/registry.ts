import { codeLanguages } from '@tocsmith/code/internal/languages'
import { TocsmithError } from '@tocsmith/core'
import { htmlLanguages } from '@tocsmith/html/internal/languages'
import { markdownLanguages } from '@tocsmith/markdown/languages'
import { ruleLanguages, toLanguage } from '@tocsmith/markups'
import { markupLanguages } from '@tocsmith/markups/languages'
import type { Language } from '@tocsmith/text'
import type { OutlineOptions } from './options.js'

export const languages: readonly Language[] = [
  ...markdownLanguages,
  ...htmlLanguages,
  ...markupLanguages,
  ...codeLanguages,
  ...ruleLanguages,
]

/** Whether a built-in language is one of programs or data, and not a markup. */
export function isCode(language: Language): boolean {
  return codeLanguages.includes(language) || ruleLanguages.includes(language)
}

/** The few files that are known by their whole name. */
const fileNames = new Set(languages.flatMap(({ files = [] }) => files))

/** The user's languages, then the built-in ones that they leave in place. */
export function languagesOf({ rules }: OutlineOptions): readonly Language[] {
  if (!rules) return languages
  const left = new Map(languages.map((language) => [language.name.toLowerCase(), language]))
  const own = rules.map(toLanguage).map((language) => {
    const replaced = left.get(language.name.toLowerCase())
    if (!replaced) return language
    left.delete(language.name.toLowerCase())
    const extensions = [...language.extensions!, ...(replaced.extensions ?? [])]
    return { ...replaced, title: language.title, load: language.load, extensions }
  })
  return [...own, ...left.values()]
}

/** The language that `lang` names; else the one that the file's name or `source`'s shebang shows. */
export function findLanguage(options: OutlineOptions, source = ''): Language | undefined {
  const { lang, path, rules = [] } = options
  const known = languagesOf(options)
  if (lang) {
    const wanted = lang.toLowerCase()
    const isCalled = (name: string): boolean => name.toLowerCase() === wanted
    return (
      known.find(({ name }) => isCalled(name)) ??
      known.find(({ aliases }) => aliases?.some(isCalled))
    )
  }
  const file =
    path?.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1).toLowerCase() ?? ''
  const fits = ({ extensions }: Language): boolean =>
    !!extensions?.some((ending) => file.endsWith(ending))
  const byName =
    known.slice(0, rules.length).find(fits) ??
    (rules.length > 0 || fileNames.has(file)
      ? known.find(({ files }) => files?.includes(file))
      : undefined) ??
    known.find(fits)
  if (byName) return byName
  const program = interpreterOf(source)
  return known.find(({ interpreters }) => interpreters?.includes(program))
}

export function requireLanguage(options: OutlineOptions, source?: string): Language {
  const language = findLanguage(options, source)
  if (language) return language
  const problem = options.lang ? `unknown language "${options.lang}"` : 'cannot tell the language'
  const names = languagesOf(options)
    .map(({ name }) => name)
    .join(', ')
  const reason = `${problem}; set "lang" to one of: ${names}`
  throw new TocsmithError('unknown-language', reason, { file: options.path })
}

/** `python` for `#!/usr/bin/env -S python3.11 -u`. */
function interpreterOf(source: string): string {
  const words = /^#!(.*)/.exec(source.slice(0, 256))?.[1]!.trim().split(/\s+/) ?? []
  const names = words.filter((word) => !/^-|=/.test(word)).map((word) => word.split('/').at(-1)!)
  return names.find((name) => name !== 'env')?.replace(/[\d.]+$/, '') ?? ''
}
