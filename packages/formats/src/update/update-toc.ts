import { inFile } from '@tocsmith/core/adapter'
import { allEntities } from '@tocsmith/markdown/all-entities'
import { applySplices, checkSource, withoutBom } from '@tocsmith/text'
import { isHtml } from '../pages.js'
import { planHtml } from './html.js'
import { planMarkdown } from './markdown/plan.js'
import type { UpdateOptions } from '../update-options.js'
import { surveyMarkdown } from './markdown/survey.js'
import { toUpdateSettings } from './plan.js'

/**
 * Markdown, MDX or HTML with its table of contents brought up to date, and in HTML an ID on every
 * heading. The language is Markdown unless `lang` or `path` says otherwise. Nothing else changes.
 */
export function updateToc(source: string, options?: UpdateOptions): string {
  const settings = toUpdateSettings(options)
  try {
    checkSource(source, 'updateToc takes the text')
    const text = withoutBom(source)
    const mark = source.slice(0, source.length - text.length)
    const { splices } = isHtml({ name: settings.lang })
      ? planHtml(text, settings)
      : planMarkdown(surveyMarkdown(text, settings, allEntities), settings)
    return mark + applySplices(text, splices)
  } catch (error) {
    throw inFile(settings.path, error)
  }
}
