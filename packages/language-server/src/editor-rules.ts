import { messageOf } from '@tocsmith/core/internal'
import { checkRules, isCode, languagesOf } from '@tocsmith/formats/internal'
import { once } from '@tocsmith/site/internal'
import type { Language } from '@tocsmith/text'
import type { Reader, RuleSettings } from './extension-protocol.js'
import { readRegexpOutline, type RegexpOutline, type RuleSet } from './regexp-outline.js'
import { languageOf, takeSnapshot, type File, type Snapshot } from './snapshot.js'
import type { View } from './view.js'

/** How the outline of one file is to be had. */
export interface Reading extends Partial<Pick<RegexpOutline, 'showTOF' | 'showEOF'>> {
  reader: Reader
  read(): Promise<Snapshot | undefined>
}

interface Checked {
  rules: RuleSet[]
  regexpOutline: RegexpOutline[]
}

/**
 * The rules among an editor's settings. They only make outlines: a Markdown file that one of them
 * claims is still checked and edited as Markdown.
 */
export class EditorRules {
  readonly #warn: (message: string) => void
  /** By the settings, so that a fault is shown once. */
  readonly #checked = new Map<string, Promise<Checked>>()

  constructor(warn: (message: string) => void) {
    this.#warn = warn
  }

  /** The project's rules come first, then the editor's, then the built-in languages. */
  async readingOf(
    file: File,
    view: View,
    settings: RuleSettings = {},
  ): Promise<Reading | undefined> {
    const { options } = await view.projectOf(file)
    const read = (): Promise<Snapshot | undefined> => view.read(file)
    if (options.rules?.some((set) => fits(set, file))) return { reader: 'rules', read }

    const checked = await once(this.#checked, JSON.stringify(settings), () => this.#check(settings))
    const own = checked.rules.find((set) => fits(set, file))
    if (own) return readingBy(own, file)
    const path = file.path ?? file.uri
    const outline = checked.regexpOutline.find(({ ending }) => path.endsWith(ending))
    if (outline) return { ...outline, ...readingBy(outline.set, file) }

    const language = languageOf(file, options)
    return language && { reader: isCode(language) ? 'code' : 'markup', read }
  }

  async #check(settings: RuleSettings): Promise<Checked> {
    const rules: RuleSet[] = []
    for (const set of [settings.rules ?? []].flat() as RuleSet[]) {
      try {
        await checkRules({ rules: [set] })
        rules.push(set)
      } catch (error) {
        this.#warn(`the setting tocsmith.rules: ${messageOf(error)}`)
      }
    }
    const regexpOutline = await readRegexpOutline(settings.regexpOutline, (message) =>
      this.#warn(`the setting regexpOutline.headerRulesEachExt: ${message}`),
    )
    return { rules, regexpOutline }
  }
}

/** By the file's name, or because the set is called like the file's language. */
function fits(set: RuleSet, file: File): boolean {
  const { name, extensions = [] } = toLanguage(set)
  const path = (file.path ?? file.uri).toLowerCase()
  return name.toLowerCase() === file.languageId || extensions.some((end) => path.endsWith(end))
}

function readingBy(set: RuleSet, file: File): Reading {
  const settings = { rules: [set], lang: toLanguage(set).name, path: file.path }
  return { reader: 'rules', read: () => takeSnapshot(file, settings) }
}

function toLanguage(set: RuleSet): Language {
  return languagesOf({ rules: [set] })[0]!
}
