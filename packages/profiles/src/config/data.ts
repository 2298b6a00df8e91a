// Configuration and front matter in YAML, TOML and JSON. Each parser loads when it is first needed.
import { extname } from 'node:path'
import { TocsmithError } from '@tocsmith/core'
import { inFile } from '@tocsmith/core/adapter'
import { frontMatterOf } from '@tocsmith/markdown'
import type { SiteFiles } from './files.js'
import { parseJson } from '@tocsmith/text'
import { asTable, type Table } from './values.js'

/** The data in the file at `path`, if there is one. It throws for a file that is not valid. */
export async function readData(files: SiteFiles, path: string | undefined): Promise<unknown> {
  const text = path && (await files.read(path))
  if (!text) return undefined
  try {
    return await parse(text, extname(path).slice(1))
  } catch (error) {
    throw inFile(path, error)
  }
}

/** The front matter of the page at `path`. It is parsed only if it mentions one of `keys`. */
export async function readFrontMatter(
  files: SiteFiles,
  path: string,
  keys: RegExp,
): Promise<Table> {
  const found = frontMatterOf((await files.read(path)) ?? '')
  if (!found || !keys.test(found.text)) return {}
  // The generator reports front matter that is broken. Here the page keeps its default address.
  return asTable(await parse(found.text, found.syntax).catch(() => undefined))
}

async function parse(text: string, syntax: string): Promise<unknown> {
  if (syntax === 'json') return parseJson(text)
  if (syntax === 'toml') return parseToml(text)
  return (await import('./yaml.js')).parseYaml(text)
}

async function parseToml(text: string): Promise<unknown> {
  const { parse, TomlError } = await import('smol-toml')
  try {
    return parse(text, { integersAsBigInt: 'asNeeded' })
  } catch (error) {
    if (!(error instanceof TomlError)) throw error
    const reason = error.message.split('\n', 1)[0]!.replace('Invalid TOML document: ', '')
    throw new TocsmithError('invalid-input', `not valid TOML: ${reason}`, { line: error.line })
  }
}
