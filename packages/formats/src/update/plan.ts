import { TocsmithError } from '@tocsmith/core'
import { checkOptions, inFile } from '@tocsmith/core/adapter'
import { toSettings } from '../options.js'
import { isHtml, isPage } from '../pages.js'
import { requireLanguage } from '../registry.js'
import {
  updateChecks,
  type Plan,
  type UpdateContext,
  type UpdateOptions,
  type UpdateSettings,
} from '../update-options.js'

/** The edits that bring `source`, which has no byte order mark, up to date. */
export async function planUpdate(
  source: string,
  options?: UpdateOptions,
  context?: UpdateContext,
): Promise<Plan> {
  const settings = { ...toUpdateSettings(options), ...context }
  try {
    if (isHtml({ name: settings.lang }))
      return (await import('./html.js')).planHtml(source, settings)
    return await (await import('./markdown/plan.js')).planAllLists(source, settings)
  } catch (error) {
    throw inFile(settings.path, error)
  }
}

/** Checked options, in which `lang` is the name of a language that `isPage`. */
export function toUpdateSettings(
  options: UpdateOptions | undefined,
): UpdateSettings & { lang: string } {
  const settings = toSettings(checkOptions(options, updateChecks))
  const { lang, path } = settings
  const { name, title } = requireLanguage(lang || path ? settings : { lang: 'markdown' })
  if (isPage({ name })) return { ...settings, lang: name }
  const reason = `a table of contents can be written in Markdown, MDX and HTML, but not in ${title}`
  throw new TocsmithError('unknown-language', reason, { file: path })
}
