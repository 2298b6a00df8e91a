import { invalidOption } from '@tocsmith/core/adapter'
import { scripts } from '../completion/scripts.js'
import { wordsOf } from '../completion/words.js'
import type { Invocation } from '../invocation/invocation.js'
import { commands } from './commands.js'

export async function run({ operands, reporter }: Invocation): Promise<void> {
  const [shell = '', extra] = operands
  const shells = Object.keys(scripts)
  if (!shells.includes(shell) || extra !== undefined) {
    throw invalidOption(`name one shell: ${shells.join(', ')}`)
  }
  const lines = scripts[shell]!(commands.map((command) => wordsOf(command, shells)))
  reporter.out.write(`${lines.join('\n')}\n`)
}
