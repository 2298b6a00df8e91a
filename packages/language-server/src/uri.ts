import { fileURLToPath, pathToFileURL } from 'node:url'

/** Nothing for `untitled:`, `git:` and any other URI that is not a file of this machine. */
export function toPath(uri: string): string | undefined {
  try {
    return fileURLToPath(uri)
  } catch {
    return undefined
  }
}

export function toUri(path: string): string {
  return pathToFileURL(path).href
}
