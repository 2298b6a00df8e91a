import type { Format, Language } from '@tocsmith/text'
import type { RuleSet } from './rule-set.js'

export const ruleLanguages: Language[] = [
  {
    name: 'wren',
    title: 'Wren',
    extensions: ['.wren'],
    interpreters: ['wren', 'wren_cli'],
    load: async () => (await import('./wren.js')).wrenFormat(),
  },
]

/** A user's rule set as a row of the registry. */
export function toLanguage(set: RuleSet): Language {
  const extensions = [set.ext ?? []].flat().map((ending) => String(ending).toLowerCase())
  let format: Format | undefined
  return {
    name: String(set.name ?? extensions),
    title: 'Your rules',
    aliases: set.name ? [] : extensions.map((ending) => ending.replace(/^\./, '')),
    extensions,
    load: async () => (format ??= (await import('./format.js')).ruleFormat(set)),
  }
}
