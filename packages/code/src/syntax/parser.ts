import { readFile } from 'node:fs/promises'
import { setFlagsFromString } from 'node:v8'
import { TocsmithError } from '@tocsmith/core'
import { Language, Parser, type Node } from 'web-tree-sitter'
import { wasmPath } from './wasm-files.js'

/** Parse `text` and hand its root to `use`. The tree is freed as soon as `use` returns. */
export type Parse = <T>(text: string, use: (root: Node) => T) => T

/** A tree lives in WebAssembly's 2 GB, and running out of them would abort for good. */
const MAX_STEPS = 10_000_000
const STEPS_PER_REPORT = 100
/** Error recovery is quadratic on some texts. Sound code takes a hundredth of this. */
const MAX_SECONDS = 5
const MORE_SECONDS_PER_MB = 10

/** In bytes of code run. A flag cannot be read, so the usual one is what recent V8 starts with. */
const USUAL_BUDGET = 13_000_000
const LATE_BUDGET = 2 ** 31 - 1

// WebAssembly cannot be unloaded, so each grammar is loaded once for the process.
const parsers = new Map<string, Promise<Parser>>()
let runtime: Promise<void> | undefined

async function load(name: string): Promise<Parser> {
  const [bytes] = await Promise.all([readFile(wasmPath(name)), (runtime ??= Parser.init())])
  return new Parser().setLanguage(Language.loadSync(compile(bytes)))
}

/**
 * A grammar's lexer is one huge function. V8 starts to optimise it after a few lines of input, and
 * the process cannot exit for the second or so that this takes. A module keeps the budget that
 * it was made with, so a large one puts that off for grammars alone, until it would pay.
 */
function compile(bytes: BufferSource): WebAssembly.Module {
  const flag = '--wasm-tiering-budget'
  if (`${process.execArgv}`.replaceAll('_', '-').includes(flag))
    return new WebAssembly.Module(bytes)
  setFlagsFromString(`${flag}=${LATE_BUDGET}`)
  try {
    return new WebAssembly.Module(bytes)
  } finally {
    setFlagsFromString(`${flag}=${USUAL_BUDGET}`)
  }
}

/** A parser for one document of `size` characters. All its calls share the time limit. */
export async function createParse(name: string, size: number): Promise<Parse> {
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
