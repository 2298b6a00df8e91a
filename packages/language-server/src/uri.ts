import { fileURLToPath } from 'node:url'

/** Nothing for `untitled:`, `git:` and any other URI that is not a file of this machine. */
export function toPath(uri: string): string | undefined {
  try {
    return fileURLToPath(uri)
  } catch {
    return undefined
  }
}
