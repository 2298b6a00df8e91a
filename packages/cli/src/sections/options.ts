import { relative, sep } from 'node:path'
import { pathToFileURL } from 'node:url'
import { invalidOption } from '@tocsmith/core/adapter'
import type { SectioningOptions } from '@tocsmith/html'
import { sectioningChecks } from '@tocsmith/html/internal/sections'
import { flagOf } from '@tocsmith/site/internal'
import type { Source } from '../files/source.js'
import type { Values } from '../invocation/options.js'

export function checkSectionFlags(values: Values): void {
  if (values.stream) throw invalidOption('sections need the whole page; leave out --stream')
  for (const name of ['baseUri', 'defaultLanguage'] as const) {
    const [expected, test] = sectioningChecks[name]
    if (values[name] === undefined || test(values[name])) continue
    throw invalidOption(
      `--${flagOf(name)} must be ${expected}, not ${JSON.stringify(values[name])}`,
    )
  }
  const stray = values.subject?.find((pair) => !pair.includes('='))
  if (stray !== undefined) {
    throw invalidOption(`--subject takes path=IRI, such as /html/body/nav=urn:menu, not "${stray}"`)
  }
}

/** The library's options for one file. */
export function sectioningOptions(
  source: Source,
  { values, several }: { values: Values; several: boolean },
): SectioningOptions {
  const { root, microformats, defaultLanguage, suppressCollections, subject = [] } = values
  return {
    root,
    xml: source.language.name === 'xhtml',
    microformats,
    defaultLanguage,
    suppressCollections,
    baseUri: addressOf(source, values.baseUri, several),
    elementSubjects: new Map(subject.map((pair) => pair.split(/=(.*)/s, 2) as [string, string])),
  }
}

/** Several pages cannot share an address, so there `base` stands for the working folder. */
function addressOf(
  { path }: Source,
  base: string | undefined,
  several: boolean,
): string | undefined {
  if (!base) return path === '-' ? undefined : pathToFileURL(path).href
  if (!several) return base
  const steps = relative('.', path).split(sep).map(encodeURIComponent)
  return base.replace(/\/?$/, '/') + steps.join('/')
}
