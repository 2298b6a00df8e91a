import { statSync } from 'node:fs'
import { invalidOption } from '@tocsmith/core/adapter'
import type { Input } from './find.js'
import type { Invocation } from '../invocation/invocation.js'
import { Sink } from '../output/sink.js'

/** Run `print` on standard output, or on the file of `--output`, which it replaces when all is done. */
export async function withOutput(
  { values: { output }, reporter }: Invocation,
  inputs: Input[],
  print: (out: Sink, inputs: Input[]) => Promise<void>,
): Promise<void> {
  if (output === undefined || output === '-' || output === '/dev/stdout') {
    return print(reporter.out, inputs)
  }
  const own = identityOf(output)
  // One that a folder or a glob gave is the output of an earlier run.
  const others = inputs.filter(({ path, origin }) => {
    if (!own || origin === 'stdin' || identityOf(path) !== own) return true
    if (origin === 'named') throw invalidOption(`--output ${output} would overwrite an input`)
    return false
  })
  const { replaceWith } = await import('./replace.js')
  await replaceWith(output, async (descriptor) => {
    await print(new Sink(descriptor, output), others)
    // When nothing could be read, an earlier result is worth more than an empty one.
    return reporter.errors === 0 || reporter.errors < others.length
  })
}

function identityOf(path: string): string | undefined {
  try {
    const { dev, ino } = statSync(path, { bigint: true })
    return `${dev}:${ino}`
  } catch {
    return undefined
  }
}
