import { hasIdSyntax, isPage, pinIds } from '@tocsmith/formats/internal'
import type { Change } from '../files/change.js'
import { documentOf } from '../files/document.js'
import { eachSource } from '../files/each-source.js'
import { findInputs } from '../files/find.js'
import { pathsOf, refuseStandardInput, type Invocation } from '../invocation/invocation.js'
import { showOrSave } from '../files/show-or-save.js'

export async function run(invocation: Invocation): Promise<void> {
  const { sites, reporter } = invocation
  refuseStandardInput('pin', invocation)
  const hasPaths = pathsOf(invocation).length > 0
  const inputs = await findInputs(
    hasPaths ? invocation : { ...invocation, operands: ['.'] },
    isPage,
  )
  const changes: Change[] = []
  const notes = new Set<string>()

  await eachSource(inputs, invocation, async (source) => {
    if (!isPage(source.language))
      return reporter.warn(source.path, 'IDs can be pinned only in Markdown and HTML')
    const document = await documentOf(source, invocation)
    const { refuses = {} } = await sites.siteOf(source.path)
    const { splices, refused } = await pinIds(document, !refuses.ids)
    if (splices.length > 0) changes.push({ source, splices })
    if (splices.length > 0 && refuses.ids && hasIdSyntax(document))
      notes.add(`${refuses.ids} for IDs in titles, so these are anchors`)
    for (const { line, id } of refused)
      reporter.warn(
        `${source.path}:${line}`,
        `"#${id}" was not pinned: it cannot be written here, or some set-ups of the host give another ID`,
      )
  })
  for (const note of notes) reporter.note(note)
  await showOrSave({ edited: 'anchors', command: 'pin', changes }, invocation)
}
