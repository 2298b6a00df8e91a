import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { readJson } from './workspace.js'

/** The licence of every installed package that one of `sources` belongs to. */
export function licenceNotices(sources) {
  const folders = sources.flatMap(
    (path) => /^.*\/node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path.replaceAll('\\', '/')) ?? [],
  )
  const intro = 'This bundle holds code from these packages, under these licences.'
  const notices = [...new Set(folders)].map(noticeOf).sort()
  return `${[intro, ...notices].join(`\n\n${'-'.repeat(80)}\n\n`)}\n`
}

function noticeOf(folder) {
  const { name, version, license } = readJson(join(folder, 'package.json'))
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|copying|notice)/i.test(file))
  if (files.length === 0) throw new Error(`${name} has no licence file; keep it outside the bundle`)
  const texts = files.map((file) => readFileSync(join(folder, file), 'utf8').trim())
  return [`${name} ${version} (${license})`, ...texts].join('\n\n')
}
