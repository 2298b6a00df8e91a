import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { root } from '../scripts/workspace.js'

/** The code blocks of a page in docs/, in order, as `{name, language, code}`. */
export function blocksIn(page) {
  const text = readFileSync(join(root, 'docs', page), 'utf8')
  return [...text.matchAll(/(?:`([^`\n]+)`:\n\n)?^```(\w+)\n(.*?)^```/gms)].map(
    ([, named, language, code]) => ({
      name: /^\/\/ (\S+)\n/.exec(code)?.[1] ?? named,
      language,
      code,
    }),
  )
}

/** The blocks that are files, by name. The name is in a first comment, or ends the text above. */
export function filesIn(page) {
  return Object.fromEntries(
    blocksIn(page).flatMap(({ name, code }) => (name ? [[name, code]] : [])),
  )
}
