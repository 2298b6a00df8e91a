import { invalidOption } from '@tocsmith/core/adapter'
import { parseQuery, searchIn } from '@tocsmith/formats/internal'
import { documentOf } from '../files/document.js'
import { eachSource } from '../files/each-source.js'
import { findInputs } from '../files/find.js'
import type { Source } from '../files/source.js'
import { orPiped, type Invocation } from '../invocation/invocation.js'
import { jsonArray } from '../output/json-array.js'
import { printable } from '../output/text.js'

export async function run(invocation: Invocation): Promise<void> {
  const { values, reporter } = invocation
  const { out } = reporter
  const [query, ...paths] = invocation.operands
  if (query === undefined)
    throw invalidOption('give a query and paths: tocsmith grep "a and b" docs')
  // A wrong query is an error before any file is looked for.
  const terms = parseQuery(query, values.ignoreCase)
  const inputs = await findInputs(orPiped({ ...invocation, operands: paths }))
  const json = values.json ? jsonArray(out) : undefined
  let found = false

  async function search(source: Source): Promise<void> {
    const { path } = source
    const sections = searchIn(await documentOf(source, invocation), terms)
    found ||= sections.length > 0
    if (json) return sections.forEach((section) => json.add({ path, ...section }))
    const file = out.paint('bold', printable(path))
    const lines = sections.map(({ titles, line, match }) => {
      const label = titles.length > 0 ? printable(titles.join('/')) : '(no section)'
      return `${file}:${match?.line ?? line}: ${out.paint(match ? 'cyan' : 'dim', label)}\n`
    })
    out.write(lines.join(''))
  }

  await eachSource(inputs, invocation, search, out)
  json?.end()
  if (!found) reporter.fail()
}
