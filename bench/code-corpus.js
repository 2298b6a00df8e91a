// Real source files of each language, from Debian's packages and from our own dependencies.
import { readdirSync, readFileSync, realpathSync } from 'node:fs'
import { join } from 'node:path'
import { debianPackage } from './corpus.js'

const installed = (path) => realpathSync(join(import.meta.dirname, '..', path))

const sources = {
  c: [/\.[ch]$/, () => ['zlib1g-dev', 'libpcre2-dev', 'libxmlsec1-dev'].map(debianPackage)],
  cpp: [/\.(cc|h)$/, () => [debianPackage('googletest')]],
  csharp: [/\.cs$/, () => [debianPackage('gtk-sharp3-examples')]],
  go: [/\.go$/, () => [debianPackage('golang-golang-x-net-dev')]],
  java: [/\.java$/, () => [debianPackage('libxerces2-java-doc')]],
  javascript: [/\.js$/, () => [installed('node_modules/eslint/lib')]],
  typescript: [
    /(?<!\.d)\.ts$/,
    () => [
      installed('packages/html/node_modules/entities/src'),
      installed('packages/html/node_modules/htmlparser2/src'),
    ],
  ],
  lua: [/\.lua$/, () => [debianPackage('lua-penlight')]],
  php: [/\.php$/, () => [debianPackage('php-twig')]],
  python: [/\.py$/, () => [debianPackage('libpython3.11-stdlib')]],
  ruby: [/\.rb$/, () => [debianPackage('libruby3.1')]],
  rust: [/(?<!unicode_tables.*)\.rs$/, () => [debianPackage('librust-regex-syntax-dev')]],
  sh: [/completions\/[^/]+$/, () => [debianPackage('bash-completion')]],
  json: [/\.json$/, () => [debianPackage('iso-codes')]],
  xml: [/\.xml$/, () => [debianPackage('iso-codes')]],
  ini: [/\.(service|socket|timer)$/, () => [debianPackage('systemd')]],
}

export const codeLanguages = Object.keys(sources)

/** At most `count` files of `lang`, evenly spread over its sources, as `{path, contents}`. */
export function codeFiles(lang, count = 100) {
  const [pattern, folders] = sources[lang]
  const paths = folders()
    .flatMap((folder) => readdirSync(folder, { recursive: true, withFileTypes: true }))
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => join(parentPath, name))
    .filter((path) => pattern.test(path))
    .sort()
  const step = Math.ceil(paths.length / count)
  return paths
    .filter((_, index) => index % step === 0)
    .map((path) => ({ path, contents: readFileSync(path) }))
}

export const ctagsNames = {
  c: 'C',
  cpp: 'C++',
  csharp: 'C#',
  go: 'Go',
  java: 'Java',
  javascript: 'JavaScript',
  typescript: 'TypeScript',
  lua: 'Lua',
  php: 'PHP',
  python: 'Python',
  ruby: 'Ruby',
  rust: 'Rust',
  sh: 'Sh',
  json: 'JSON',
  ini: 'Iniconf',
}
