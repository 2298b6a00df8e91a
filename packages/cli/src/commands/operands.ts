import { invalidOption } from '@tocsmith/core/adapter'

export function refuseOperands(command: string, [first]: string[], advice: string): void {
  if (first === undefined) return
  throw invalidOption(`"tocsmith ${command}" does not take ${JSON.stringify(first)}; ${advice}`)
}
