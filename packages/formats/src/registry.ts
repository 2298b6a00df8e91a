import { TocsmithError } from '@tocsmith/core'
import { codeLanguages } from './code/languages.js'
import type { Language } from './format.js'
import { htmlLanguages } from './html/languages.js'
import { markdownLanguages } from './markdown/languages.js'
import { markupLanguages } from './markups/languages.js'
import type { OutlineOptions } from './options.js'

export const languages: readonly Language[] = [
  ...markdownLanguages,
  ...htmlLanguages,
  ...markupLanguages,
  ...codeLanguages,
]

/** The language that `lang` names; else the one that the file's name or `source`'s shebang shows. */
export function findLanguage({ lang, path }: OutlineOptions, source = ''): Language | undefined {
  if (lang) {
    const wanted = lang.toLowerCase()
    const isCalled = (name: string): boolean => name.toLowerCase() === wanted
    return languages.find(({ name, aliases }) => isCalled(name) || aliases?.some(isCalled))
  }
  const file = path?.split(/[\\/]/).at(-1)!.toLowerCase() ?? ''
  const program = interpreterOf(source)
  return (
    languages.find(({ files }) => files?.includes(file)) ??
    languages.find(({ extensions }) => extensions?.some((ending) => file.endsWith(ending))) ??
    languages.find(({ interpreters }) => interpreters?.includes(program))
  )
}

export function requireLanguage(options: OutlineOptions, source?: string): Language {
  const language = findLanguage(options, source)
  if (language) return language
  const problem = options.lang ? `unknown language "${options.lang}"` : 'cannot tell the language'
  const names = languages.map(({ name }) => name).join(', ')
  const reason = `${problem}; set "lang" to one of: ${names}`
  throw new TocsmithError('unknown-language', reason, { file: options.path })
}

/** `python` for `#!/usr/bin/env -S python3.11 -u`. */
function interpreterOf(source: string): string {
  const words = /^#!(.*)/.exec(source.slice(0, 256))?.[1]!.trim().split(/\s+/) ?? []
  const names = words.filter((word) => !/^-|=/.test(word)).map((word) => word.split('/').at(-1)!)
  return names.find((name) => name !== 'env')?.replace(/[\d.]+$/, '') ?? ''
}
