import { inFile } from '@tocsmith/core/adapter'
import type { Invocation } from '../invocation/invocation.js'
import type { Sink } from '../output/sink.js'
import type { Input } from './find.js'
import { collectGarbageSooner } from './garbage.js'
import { readSource, type Source } from './source.js'

/** From this many files on, what a run keeps of them is large too. */
const MANY = 2000

/**
 * Read the inputs one at a time and hand each to `handle`. A file that fails is reported, and the
 * others go on. It stops early once nobody reads `out`.
 */
export async function eachSource(
  inputs: readonly Input[],
  invocation: Invocation,
  handle: (source: Source) => Promise<void>,
  out?: Sink,
): Promise<void> {
  const { reporter } = invocation
  const tick = reporter.ticker()
  for (const [index, input] of inputs.entries()) {
    if (out?.closed) break
    await tick(index, inputs.length)
    try {
      if (index === MANY) await collectGarbageSooner()
      await handle(await readSource(input, invocation))
    } catch (thrown) {
      const error = inFile(input.path, thrown)
      // A wrong option would fail on every file, and so would output that cannot be written.
      if (error.code === 'invalid-option' || out?.closed) throw thrown
      reporter.error(error)
    }
  }
  reporter.clearProgress()
}
