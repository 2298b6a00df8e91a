import { invalidOption } from '@tocsmith/core/adapter'
import { scripts } from '../completion/scripts.js'
import { flagsOf } from '../completion/words.js'
import type { Invocation } from '../invocation/invocation.js'
import { commands, defaultCommand } from './commands.js'

export async function run({ operands, reporter }: Invocation): Promise<void> {
  const [shell = '', extra] = operands
  const shells = Object.keys(scripts)
  if (!shells.includes(shell) || extra !== undefined) {
    throw invalidOption(`name one shell: ${shells.join(', ')}`)
  }
  const words = commands.map(({ name, summary, groups }) => ({
    name,
    summary,
    isDefault: name === defaultCommand.name,
    operands: name === 'completion' ? shells : undefined,
    flags: flagsOf(groups),
  }))
  const lines = scripts[shell]!(words)
  reporter.out.write(`${lines.join('\n')}\n`)
}
