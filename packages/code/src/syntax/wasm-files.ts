import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'

/** The grammars that build.js copies into dist/wasm, and the packages that they come from. */
export const copiedGrammars: Record<string, string> = {
  c: 'tree-sitter-c',
  lua: '@tree-sitter-grammars/tree-sitter-lua',
  toml: '@tree-sitter-grammars/tree-sitter-toml',
}

export function wasmPath(name: string): string {
  const file = `tree-sitter-${name}.wasm`
  const copy = fileURLToPath(new URL(`../wasm/${file}`, import.meta.url))
  if (existsSync(copy)) return copy
  const from = copiedGrammars[name] ?? '@vscode/tree-sitter-wasm/wasm'
  return createRequire(import.meta.url).resolve(`${from}/${file}`)
}
