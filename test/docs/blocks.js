// The code blocks of the manual.
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join, normalize, sep } from 'node:path'
import { packages, root } from '../../scripts/workspace.js'

const folders = [
  ...packages.map(({ name }) => `packages/${name}`),
  ...readdirSync(join(root, 'editors')).map((name) => `editors/${name}`),
]

/** Every page, by its path from docs/. */
export const pages = [
  ...readdirSync(join(root, 'docs'), { recursive: true }).filter((name) => name.endsWith('.md')),
  '../README.md',
  ...folders.map((folder) => `../${folder}/README.md`),
]
  .map((page) => page.replaceAll(sep, '/'))
  .filter((page) => existsSync(join(root, 'docs', page)))

/**
 * The blocks of a page, in order, as `{place, name, language, code}`. A block is a file if it has a
 * `name`, which is in its first comment, or in the sentence that leads to it.
 */
export function blocksIn(page) {
  const text = readFileSync(join(root, 'docs', page), 'utf8')
  return [...text.matchAll(/^```(\w+)\n(.*?)^```/gms)].map(({ 1: language, 2: code, index }) => {
    const above = text.slice(0, index)
    const named = /`([^`\s]+\.\w+)`[^`.]*:\n\n$/.exec(above.slice(-200))?.[1]
    return {
      place: `${normalize(`docs/${page}`)}:${above.split('\n').length}`,
      name: /^\/\/ (\S+)\n/.exec(code)?.[1] ?? named,
      language,
      code,
    }
  })
}

/** The blocks that are files, by name. */
export function filesIn(page) {
  return Object.fromEntries(
    blocksIn(page).flatMap(({ name, code }) => (name ? [[name, code]] : [])),
  )
}

/** The blocks of these languages, on all pages or on `some`. */
export function blocksOf(languages, some = pages) {
  return some.flatMap(blocksIn).filter(({ language }) => languages.includes(language))
}
