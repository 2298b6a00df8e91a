// The IDs that the options of Python-Markdown's `toc` extension ask for.
import { mkdocs } from '@tocsmith/core'
import { asText, at, Code, type Table } from './config/values.js'
import type { SiteRules } from './profile.js'
import { slugLike } from './slug-like.js'

type Slugify = (text: string) => string

export function idsOf(toc: Table): Pick<SiteRules, 'slug' | 'unknownIds'> {
  const separator = asText(toc.separator) ?? '-'
  if (!toc.slugify && separator === '-') return {}
  const slugify = slugifyOf(toc.slugify, separator)
  if (!slugify) return { unknownIds: 'the configuration has its own slugify' }
  return { slug: slugLike(mkdocs, slugify) }
}

function slugifyOf(option: unknown, separator: string): Slugify | undefined {
  const { name, inputs } = option instanceof Code ? option : new Code(asText(option))
  const runs = separator === '-' ? /[\s-]+/g : /\s+/g
  if (!option || name === 'markdown.extensions.toc.slugify') {
    return (text) =>
      wordsOf(text.normalize('NFKD').replace(/[^\0-~]/g, ''))
        .toLowerCase()
        .replace(runs, separator)
  }
  if (name === 'markdown.extensions.toc.slugify_unicode') {
    return (text) => wordsOf(text).toLowerCase().replace(runs, separator)
  }

  const style = /^pymdownx\.slugs\.(slugify|uslugify|uslugify_cased)$/.exec(name)?.[1]
  const letterCase = style === 'uslugify' ? 'lower' : (at(inputs[0], 'kwds.case') ?? 'none')
  const isPlain = !at(inputs[0], 'kwds.percent_encode') && !at(inputs[0], 'kwds.normalize')
  if (!style || !isPlain || (letterCase !== 'lower' && letterCase !== 'none')) return undefined
  return (text) => {
    const cased = letterCase === 'lower' ? text.toLowerCase() : text
    return cased
      .normalize()
      .trim()
      .replace(/[^\p{L}\p{N}_ -]/gu, '')
      .replaceAll(' ', separator)
  }
}

function wordsOf(text: string): string {
  return text.replace(/[^\p{L}\p{N}_\s-]/gu, '').trim()
}
