import { editOutline } from '@tocsmith/formats'

/** `edit` is an operation and a node in words, as in `up B`; `rest` holds its other fields. */
export function run(lang, source, edit, rest, options) {
  const [operation, node] = edit.split(' ')
  return editOutline(source, { operation, node, ...rest }, { lang, ...options })
}

export async function warningsOf(source, edit, rest, options) {
  const warnings = []
  await run('md', source, edit, rest, { onWarning: (each) => warnings.push(each), ...options })
  return warnings
}
