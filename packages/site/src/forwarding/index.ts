import type { RedirectFile } from '../redirects/file.js'
import type { Build, ForwardingPlan } from './plan.js'

/** See plan.ts, which is loaded only when it is needed. */
export async function planForwarding(
  redirects: RedirectFile,
  build: Build,
  external?: string,
): Promise<ForwardingPlan> {
  return (await import('./plan.js')).planForwarding(redirects, build, external)
}
