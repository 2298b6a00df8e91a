import { setFlagsFromString } from 'node:v8'
import { TocsmithError } from '@tocsmith/core'
import type { Node } from 'web-tree-sitter'
import { readGrammar, type GrammarName } from './grammar-files.js'
import { Language, Parser } from './tree-sitter.js'

/** Parse `text` and hand its root to `use`. The tree is freed as soon as `use` returns. */
export type Parse = <T>(text: string, use: (root: Node) => T) => T

/** A step takes up to 200 bytes of WebAssembly's 2 GB, and running out would abort for good. */
const MAX_STEPS = 5_000_000
const STEPS_PER_REPORT = 100
/** Error recovery is quadratic on some texts. */
const MAX_SECONDS = 5
const MORE_SECONDS_PER_MB = 10

// WebAssembly cannot be unloaded, so each grammar is loaded once for the process.
const parsers = new Map<string, Promise<Parser>>()
let runtime: Promise<void> | undefined

async function load(name: GrammarName): Promise<Parser> {
  const [bytes] = await Promise.all([readGrammar(name), (runtime ??= Parser.init())])
  return new Parser().setLanguage(Language.loadSync(compile(bytes)))
}

/**
 * A grammar's lexer is one huge function. V8 would start to optimise it after a few lines of input,
 * and the process could not exit for the second or more that this takes. So a grammar is compiled
 * at once, by the baseline compiler alone. The flags are back before any other code can run.
 */
function compile(bytes: BufferSource): WebAssembly.Module {
  const chosenByUser = process.execArgv.some((flag) => /wasm.*(?:tier|lazy)|liftoff/.test(flag))
  if (chosenByUser) return new WebAssembly.Module(bytes)
  setFlags('--no-')
  try {
    return new WebAssembly.Module(bytes)
  } finally {
    setFlags('--')
  }
}

function setFlags(prefix: '--' | '--no-'): void {
  try {
    for (const flag of ['wasm-tier-up', 'wasm-dynamic-tiering', 'wasm-lazy-compilation']) {
      setFlagsFromString(prefix + flag)
    }
  } catch {
    // The flags only save time, and Bun has none.
  }
}

/** A parser for one document of `size` characters. All its calls share the time limit. */
export async function createParse(name: GrammarName, size: number): Promise<Parse> {
  if (!parsers.has(name)) parsers.set(name, load(name))
  const parser = await parsers.get(name)!
  const seconds = Math.round(MAX_SECONDS + (size / 1e6) * MORE_SECONDS_PER_MB)
  let microseconds = seconds * 1e6

  return (text, use) => {
    // Processor time, so that a busy machine does not trip the limit.
    const before = process.cpuUsage()
    const spent = (): number => process.cpuUsage(before).user
    let steps = 0
    const progressCallback = (): boolean =>
      (steps += STEPS_PER_REPORT) > MAX_STEPS || spent() > microseconds
    const tree = parser.parse(text, null, { progressCallback })
    microseconds -= spent()
    if (!tree) {
      parser.reset()
      const limit = steps > MAX_STEPS ? `step limit of ${MAX_STEPS}` : `time limit of ${seconds} s`
      const reason = `parsing went over the ${limit}; check the language, or split the file`
      throw new TocsmithError('limit-exceeded', reason)
    }
    try {
      return use(tree.rootNode)
    } finally {
      tree.delete()
    }
  }
}
