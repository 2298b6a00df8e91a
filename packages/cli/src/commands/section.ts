import { TocsmithError } from '@tocsmith/core'
import { invalidOption } from '@tocsmith/core/adapter'
import type { CodeBlock, SectionText } from '@tocsmith/formats'
import { sectionIn, writtenTitle } from '@tocsmith/formats/internal'
import { documentOf } from '../files/document.js'
import { eachSource } from '../files/each-source.js'
import { findInputs } from '../files/find.js'
import type { Source } from '../files/source.js'
import type { Invocation } from '../invocation/invocation.js'
import { printableText, toJson } from '../output/text.js'

export async function run(invocation: Invocation): Promise<void> {
  const { operands, values, reporter } = invocation
  const { out } = reporter
  const name = operands.at(-1)
  const files = operands.slice(0, -1)
  const given = files.length + (values.input?.length ?? 0)
  if (name === undefined || given > 1 || (given === 0 && values.stdinPath === undefined)) {
    throw invalidOption(
      'name one file and one section: tocsmith section README.md "Getting started"',
    )
  }
  const wantsCode = values.code || values.codeLang !== undefined
  if (values.body && wantsCode) throw invalidOption('choose between --body and --code')
  const inputs = await findInputs({ ...invocation, operands: files })
  if (inputs.length > 1) {
    throw invalidOption(`"tocsmith section" reads one file, and this path gives ${inputs.length}`)
  }

  await eachSource(inputs, invocation, async (source) => {
    const { path } = source
    const lang = source.language.name
    const document = await documentOf(source, invocation)
    const section = await sectionIn(document, name)
    if (wantsCode) section.code = requireCode(section, source, values.codeLang)
    if (values.json) {
      const markup = await writtenTitle(document, name)
      return out.write(`${toJson({ path, lang, ...section, markup }, 2)}\n`)
    }
    const text = wantsCode
      ? section.code!.map((block) => block.text).join('')
      : section[values.body ? 'body' : 'text']
    if (!out.terminal) return out.write(text)
    const shown = printableText(text)
    out.write(shown && !shown.endsWith('\n') ? `${shown}\n` : shown)
  })
}

/** An interpreter that is piped nothing succeeds, so finding no code must be an error here. */
function requireCode(
  { code, titles, line }: SectionText,
  { path, language }: Source,
  wanted?: string,
): CodeBlock[] {
  const names = wanted?.toLowerCase().split(',')
  const blocks = code?.filter(({ lang = '' }) => !names || names.includes(lang.toLowerCase()))
  if (blocks?.length) return blocks
  const present = [...new Set(code?.flatMap(({ lang }) => lang ?? []))].slice(0, 10).join(', ')
  const reason = code
    ? `"${titles.at(-1)}" has no ${wanted ?? 'code'} block${present && `; it has ${present}`}`
    : `the language ${language.name} has no code blocks; --body prints the text below the heading`
  throw new TocsmithError('invalid-input', reason, { file: path, line })
}
