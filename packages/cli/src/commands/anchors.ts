import { invalidOption } from '@tocsmith/core/adapter'
import { flagOf } from '@tocsmith/site/internal'
import { resume } from '../files/resume.js'
import type { Invocation } from '../invocation/invocation.js'

const actions = {
  keep: { takes: ['against', 'write'], load: () => import('../anchors/keep.js') },
  apply: { takes: ['script'], load: () => import('../anchors/apply.js') },
  pin: { takes: ['write'], load: () => import('../anchors/pin.js') },
}

export async function run(invocation: Invocation): Promise<void> {
  const [name = '', ...operands] = invocation.operands
  if (!Object.hasOwn(actions, name)) throw invalidOption('say what to do: keep, apply or pin')
  const { takes, load } = actions[name as keyof typeof actions]
  const stray = (['against', 'write', 'script'] as const).find(
    (flag) => invocation.values[flag] && !takes.includes(flag),
  )
  if (stray) throw invalidOption(`"tocsmith anchors ${name}" takes no --${flagOf(stray)}`)
  // A run that was killed has left its journal in the working folder.
  if (invocation.values.write) resume('anchors', name, invocation)
  await (await load()).run({ ...invocation, operands })
}
