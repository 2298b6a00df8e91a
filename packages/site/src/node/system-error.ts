import { getSystemErrorMap } from 'node:util'
import { TocsmithError } from '@tocsmith/core'
import { inFile } from '@tocsmith/core/adapter'

/** `guide.md: cannot read: permission denied`, in place of Node's message with its call and code. */
export function systemError(error: unknown, action: string, path: string): TocsmithError {
  const cause = getSystemErrorMap().get((error as NodeJS.ErrnoException).errno ?? 0)?.[1]
  if (!cause) return inFile(path, error)
  return new TocsmithError('failed', `cannot ${action}: ${cause}`, { file: path, cause: error })
}
