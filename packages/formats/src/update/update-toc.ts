import { TocsmithError } from '@tocsmith/core'
import { inFile } from '@tocsmith/core/adapter'
import { allEntities } from '@tocsmith/markdown/all-entities'
import { applySplices } from '@tocsmith/text'
import { isHtml } from '../pages.js'
import { planHtml } from './html.js'
import { planMarkdown, surveyMarkdown } from './markdown/plan.js'
import type { UpdateOptions } from '../update-options.js'
import { toUpdateSettings } from './plan.js'

/**
 * Markdown, MDX or HTML with its table of contents brought up to date, and in HTML an ID on every
 * heading. The language is Markdown unless `lang` or `path` says otherwise. Nothing else changes.
 */
export function updateToc(source: string, options?: UpdateOptions): string {
  const settings = toUpdateSettings(options)
  try {
    if (typeof source !== 'string') {
      throw new TocsmithError(
        'invalid-input',
        'updateToc takes the text as a string; decode bytes first',
      )
    }
    const mark = source.startsWith('\ufeff') ? '\ufeff' : ''
    const text = source.slice(mark.length)
    const { splices } = isHtml({ name: settings.lang })
      ? planHtml(text, settings)
      : planMarkdown(surveyMarkdown(text, settings, allEntities), settings)
    return mark + applySplices(text, splices)
  } catch (error) {
    throw inFile(settings.path, error)
  }
}
