// The grammars' npm packages are large, and some have install scripts that may call a compiler. So
// they are dev dependencies, and only the WebAssembly in use is shipped, packed, with its licences.
import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { gzipSync } from 'node:zlib'
import { bundleLibrary } from '../../scripts/bundle-library.js'

const require = createRequire(import.meta.url)

/** The collection comes with its packager's MIT licence. Each grammar in it has its own holder. */
const copyrights = {
  bash: ['2017 Max Brunsfeld'],
  'c-sharp': ['2014-2023 Max Brunsfeld, Damien Guard, Amaan Qureshi, and contributors.'],
  cpp: ['2014 Max Brunsfeld'],
  go: ['2014 Max Brunsfeld'],
  java: ['2017 Ayman Nadeem'],
  javascript: ['2014 Max Brunsfeld'],
  php: [
    '2017 Josh Vera, GitHub',
    '2019 Max Brunsfeld, Amaan Qureshi, Christian Frøystad, Caleb White',
  ],
  python: ['2016 Max Brunsfeld'],
  ruby: ['2016 Rob Rix'],
  rust: ['2017 Maxim Sokolov'],
  tsx: ['2017 Max Brunsfeld'],
  typescript: ['2017 Max Brunsfeld'],
}

/** By path, since the build asks for each grammar twice. */
const packed = new Map()

function licenceOf(name, wasm) {
  const folder = copyrights[name] ? dirname(dirname(wasm)) : dirname(wasm)
  const file = readdirSync(folder).find((each) => each.startsWith('LICENSE'))
  const holders = (copyrights[name] ?? []).map((holder) => `Copyright (c) ${holder}\n`)
  return [`tree-sitter-${name}\n`, ...holders, '\n', readFileSync(join(folder, file))].join('')
}

async function packGrammars(outDir) {
  const { grammarFolders } = await import(pathToFileURL(join(outDir, 'syntax/grammar-files.js')))
  mkdirSync(join(outDir, 'wasm'))
  for (const [name, folder] of Object.entries(grammarFolders)) {
    const wasm = require.resolve(`${folder}/tree-sitter-${name}.wasm`)
    if (!packed.has(wasm)) packed.set(wasm, gzipSync(readFileSync(wasm)))
    writeFileSync(join(outDir, 'wasm', `tree-sitter-${name}.wasm.gz`), packed.get(wasm))
    writeFileSync(join(outDir, 'wasm', `tree-sitter-${name}.LICENSE`), licenceOf(name, wasm))
  }
}

async function bundleRuntime(outDir) {
  const entry = join(import.meta.dirname, 'src/syntax/tree-sitter.ts')
  const options = { format: 'esm', platform: 'node' }
  await bundleLibrary(entry, join(outDir, 'syntax/tree-sitter.js'), options)
  // The library looks for this file beside itself.
  const wasm = 'web-tree-sitter.wasm'
  cpSync(require.resolve(`web-tree-sitter/${wasm}`), join(outDir, 'syntax', wasm))
}

export default async function addTreeSitter(outDir) {
  await Promise.all([packGrammars(outDir), bundleRuntime(outDir)])
}
