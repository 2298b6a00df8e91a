// Real documents from Debian's packages, fetched on first use into bench/.cache.
import { execFileSync } from 'node:child_process'
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { join } from 'node:path'
import { gunzipSync } from 'node:zlib'

const cache = join(import.meta.dirname, '.cache')

/** The folder that holds the files of the Debian package `name`. */
export function debianPackage(name) {
  const folder = join(cache, name)
  if (existsSync(folder)) return folder
  const cwd = `${folder}.download`
  mkdirSync(cwd, { recursive: true })
  execFileSync('apt-get', ['download', name], { cwd, stdio: ['ignore', 'ignore', 'inherit'] })
  const archive = readdirSync(cwd).find((file) => file.endsWith('.deb'))
  execFileSync('dpkg', ['-x', archive, 'files'], { cwd })
  renameSync(join(cwd, 'files'), folder)
  rmSync(cwd, { recursive: true })
  return folder
}

/** The files in `folder` whose names match, unzipped, as `{name, contents}`. */
export function readFolder(folder, pattern) {
  return readdirSync(folder)
    .filter((name) => pattern.test(name))
    .sort()
    .map((name) => {
      const contents = readFileSync(join(folder, name))
      if (!name.endsWith('.gz')) return { name, contents }
      return { name: name.slice(0, -3), contents: gunzipSync(contents) }
    })
}

/** The folders of three built sites: by Sphinx, by AsciiDoc and by DocBook. */
export const builtSites = {
  python: () => join(debianPackage('python3.11-doc'), 'usr/share/doc/python3.11/html'),
  git: () => join(debianPackage('git-doc'), 'usr/share/doc/git-doc'),
  postgres: () => join(debianPackage('postgresql-doc-15'), 'usr/share/doc/postgresql-doc-15/html'),
}

/** PostgreSQL 15's manual, as HTML. */
export const postgresPages = () => readFolder(builtSites.postgres(), /\.html$/)

/** SQLite's manual: HTML with unclosed and misnested tags, which a browser has to repair. */
export const sqlitePages = () =>
  readFolder(join(debianPackage('sqlite3-doc'), 'usr/share/doc/sqlite3'), /\.html$/)

/** Node's API reference, as Markdown. */
export const nodeDocs = () =>
  readFolder(join(debianPackage('nodejs-doc'), 'usr/share/doc/nodejs/api'), /\.md(\.gz)?$/)

/** A folder of Markdown: the one that TOCSMITH_BENCH_MARKDOWN names, such as a clone of rust-lang/rfcs, or Node's. */
export function markdownSite() {
  if (process.env.TOCSMITH_BENCH_MARKDOWN) return process.env.TOCSMITH_BENCH_MARKDOWN
  const folder = join(cache, 'node-markdown')
  mkdirSync(folder, { recursive: true })
  for (const { name, contents } of nodeDocs()) writeFileSync(join(folder, name), contents)
  return folder
}

/** The distinct READMEs of the packages that this workspace has installed. */
export function installedReadmes() {
  const store = join(import.meta.dirname, '../node_modules/.pnpm')
  const byText = new Map()
  for (const entry of readdirSync(store).sort()) {
    // A folder is called `name@version`, with a plus for the slash after a scope.
    const name = /^@?[^@]+(?=@)/.exec(entry)?.[0].replace('+', '/')
    const folder = name && join(store, entry, 'node_modules', name)
    if (!folder || !existsSync(folder)) continue
    for (const { contents } of readFolder(folder, /^readme\.md$/i)) {
      byText.set(String(contents), { name, contents })
    }
  }
  return [...byText.values()]
}

export const sizeOf = (files) => files.reduce((sum, { contents }) => sum + contents.length, 0)
