import { Lines, type Ties, type Warning } from '@tocsmith/text'
import { addCommentHeadings } from './comment-headings.js'
import type { Reader } from '../definition.js'
import { toHeadings, type CodeHeading } from './to-headings.js'

const readers = {
  c: async () => (await import('../grammars/c.js')).readC,
  cpp: async () => (await import('../grammars/c.js')).readCpp,
  csharp: async () => (await import('../grammars/csharp.js')).readCsharp,
  go: async () => (await import('../grammars/go.js')).readGo,
  java: async () => (await import('../grammars/java.js')).readJava,
  javascript: async () => (await import('../grammars/javascript.js')).readJavascript,
  lua: async () => (await import('../grammars/lua.js')).readLua,
  php: async () => (await import('../grammars/php.js')).readPhp,
  python: async () => (await import('../grammars/python.js')).readPython,
  ruby: async () => (await import('../grammars/ruby.js')).readRuby,
  rust: async () => (await import('../grammars/rust.js')).readRust,
  sh: async () => (await import('../grammars/sh.js')).readShell,
  tsx: async () => (await import('../grammars/javascript.js')).readTsx,
  typescript: async () => (await import('../grammars/javascript.js')).readTypescript,
  ini: async () => (await import('../data/ini.js')).readIni,
  json: async () => (await import('../data/json.js')).readJson,
  toml: async () => (await import('../data/toml.js')).readToml,
  xml: async () => (await import('../data/xml.js')).readXml,
  yaml: async () => (await import('../data/yaml.js')).readYaml,
} satisfies Record<string, () => Promise<Reader>>

export type CodeLanguage = keyof typeof readers

export const codeLanguages = Object.keys(readers) as CodeLanguage[]

/** The flat headings of `source`, which has no byte order mark. */
export async function readCode(source: string, language: CodeLanguage): Promise<CodeHeading[]> {
  return (await readCodeFile(source, language)).headings
}

/** The headings, and a warning if the data is invalid. */
export async function readCodeFile(
  source: string,
  language: CodeLanguage,
): Promise<{ headings: CodeHeading[]; warnings?: Warning[] }> {
  // No line or column moves, and no parser has to know of other line ends.
  const text = source.replace(/\r\n?/g, '\n')
  const read: Reader = await readers[language]()
  const findings = await read(text)
  const ruled = language === 'python'
  const headings = toHeadings(text, addCommentHeadings(text, findings, { ruled }))
  if (!findings.fault) return { headings }
  const { message, at } = findings.fault
  const { line } = new Lines(text).locate(Math.min(at, text.trimEnd().length))
  return { headings, warnings: [{ message, line }] }
}

/** What finds the anchors and the aliases of a YAML text. */
export async function loadYamlTies(): Promise<(text: string) => Ties> {
  const read = await readers.yaml()
  return (text) => read(text).ties
}
