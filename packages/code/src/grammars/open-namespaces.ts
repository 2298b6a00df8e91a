import { byStart, type Findings } from '../definition.js'

/** Make each `namespace A;` hold what follows it, up to the next namespace. */
export function extendNamespaces(text: string, findings: Findings): Findings {
  let open
  for (const definition of findings.definitions.sort(byStart)) {
    if (definition.kind === 'namespace') {
      open = text[definition.end - 1] === ';' ? definition : undefined
    } else if (open) open.end = Math.max(open.end, definition.end)
  }
  return findings
}
