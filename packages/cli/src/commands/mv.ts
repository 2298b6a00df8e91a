import { invalidOption } from '@tocsmith/core/adapter'
import type { Invocation } from '../invocation/invocation.js'

export async function run(_invocation: Invocation): Promise<void> {
  throw invalidOption('this command is not built yet')
}
