// The npm packages of these grammars have install scripts that may call a compiler, so they are
// dev dependencies, and only their WebAssembly and their licences are shipped.
import { cpSync, readdirSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { pathToFileURL } from 'node:url'

export default async function copyGrammars(outDir) {
  const { copiedGrammars } = await import(pathToFileURL(join(outDir, 'syntax/wasm-files.js')))
  for (const [name, from] of Object.entries(copiedGrammars)) {
    const file = `tree-sitter-${name}.wasm`
    const wasm = createRequire(import.meta.url).resolve(`${from}/${file}`)
    const licence = readdirSync(dirname(wasm)).find((each) => each.startsWith('LICENSE'))
    cpSync(wasm, join(outDir, 'wasm', file))
    cpSync(join(dirname(wasm), licence), join(outDir, 'wasm', `tree-sitter-${name}.LICENSE`))
  }
}
