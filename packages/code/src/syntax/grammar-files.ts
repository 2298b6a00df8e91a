import { existsSync } from 'node:fs'
import { readFile } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { promisify } from 'node:util'
import { gunzip } from 'node:zlib'

const collection = '@vscode/tree-sitter-wasm/wasm'

/** Every grammar, by the name in `tree-sitter-NAME.wasm`, and the folder that build.js takes it from. */
export const grammarFolders = {
  bash: collection,
  c: 'tree-sitter-c',
  'c-sharp': collection,
  cpp: collection,
  go: collection,
  java: collection,
  javascript: collection,
  lua: '@tree-sitter-grammars/tree-sitter-lua',
  php: collection,
  python: collection,
  ruby: collection,
  rust: collection,
  toml: '@tree-sitter-grammars/tree-sitter-toml',
  tsx: collection,
  typescript: collection,
}

export type GrammarName = keyof typeof grammarFolders

/** A grammar's WebAssembly. It ships packed, at a tenth of its size. */
export async function readGrammar(name: GrammarName): Promise<BufferSource> {
  const file = `tree-sitter-${name}.wasm`
  const packed = new URL(`../wasm/${file}.gz`, import.meta.url)
  // Large chunks, since each one is a round trip to another thread.
  if (existsSync(packed)) return promisify(gunzip)(await readFile(packed), { chunkSize: 2 ** 21 })
  // Only the build has packed ones, and tests run the source.
  return readFile(createRequire(import.meta.url).resolve(`${grammarFolders[name]}/${file}`))
}
