import { invalidOption } from '@tocsmith/core/adapter'
import { isHtml, isPage, type OutlineSettings, type Plan } from '@tocsmith/formats/internal'
import { hasHtmlMarker, isSample, planWrite, writeOptions } from '@tocsmith/site/internal'
import { applySplices } from '@tocsmith/text'
import { eachSource } from '../files/each-source.js'
import { findInputs, type Input } from '../files/find.js'
import { replaceFile } from '../files/replace.js'
import type { Source } from '../files/source.js'
import { announce } from '../invocation/announce.js'
import type { Invocation } from '../invocation/invocation.js'
import { count, grouped, printableText } from '../output/text.js'

export async function run(invocation: Invocation): Promise<void> {
  const { operands, values, reporter, sites } = invocation
  const inputs = await findInputs(invocation, isPage)
  const piped = inputs.some(({ origin }) => origin === 'stdin')
  if (values.stdout || (piped && !values.check)) return print(inputs, invocation)

  const tally = {
    changed: 0,
    unchanged: 0,
    'no-place': 0,
    skipped: 0,
    template: 0,
    'own-list': 0,
    sample: 0,
  }
  // It goes on when nobody reads its output, so as not to leave the work half done.
  await eachSource(inputs, invocation, async (source) => {
    if (isUnmarkedHtml(source) && isSample(source.path, operands, sites.files))
      return void tally.sample++
    const { splices, status } = await plan(source, invocation)
    if (splices.length === 0) return void tally[status === 'placed' ? 'unchanged' : status]++
    const { path, text, stats } = source
    if (values.check) {
      reporter.fail()
      const { printDiff } = await import('../output/diff.js')
      printDiff(path, text, applySplices(text, splices), reporter.out)
    } else {
      await replaceFile(path, source.edit(splices), stats!)
      announce(path, invocation)
    }
    tally.changed++
  })

  const remedy = values.updateOnly ? '' : ' (--insert adds one)'
  const outcome = values.check ? 'stale (run without --check to update)' : 'updated'
  const parts = [
    [tally.changed, outcome],
    [tally.unchanged, 'up to date'],
    [tally['no-place'], `with no table of contents${remedy}`],
    [tally['own-list'], 'with a table of contents of another kind'],
    [tally.skipped, 'marked DOCTOC SKIP'],
    [tally.template, 'with template tags left alone'],
    [tally.sample, 'among tests and samples left alone'],
  ] as const
  reporter.summary(
    ...parts
      .filter(([number]) => number > 0)
      .map(
        ([number, state], index) => `${index ? grouped(number) : count(number, 'file')} ${state}`,
      ),
  )
}

/** A page that was only found in a folder, and does not ask for a list. */
function isUnmarkedHtml({ text, origin, language }: Source): boolean {
  return origin === 'folder' && isHtml(language) && !hasHtmlMarker(text)
}

async function plan(source: Source, { values, reporter, sites }: Invocation): Promise<Plan> {
  const { text, path, origin, language } = source
  const unasked = origin === 'folder' || values.updateOnly
  const insert = values.insert || !unasked
  const page = await sites.settingsOf<OutlineSettings>(path, { lang: language.name })
  const planned = await planWrite(
    text,
    page,
    { ...writeOptions(values), insert },
    { sites, unasked },
  )
  reporter.warnAll(path, planned.warnings)
  return planned
}

/** Print one file as it would be written. */
async function print(inputs: Input[], invocation: Invocation): Promise<void> {
  if (inputs.length > 1) {
    throw invalidOption(`--stdout and "-" print one file, and these paths give ${inputs.length}`)
  }
  const { out } = invocation.reporter
  await eachSource(inputs, invocation, async (source) => {
    const { splices } = await plan(source, invocation)
    if (!out.terminal) return out.write(source.edit(splices))
    // A terminal would misread another encoding.
    out.write(printableText(applySplices(source.text, splices)))
  })
}
