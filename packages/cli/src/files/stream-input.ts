import { closeSync, openSync } from 'node:fs'
import type { Part } from '@tocsmith/formats/internal/stream'
import { systemError } from '@tocsmith/site/internal/node'
import type { Input } from './find.js'

/** Hand `read` an input that has been opened but not read. */
export async function withOpened<T>(
  { path, origin }: Input,
  read: (parts: Part[]) => Promise<T>,
): Promise<T> {
  if (origin === 'stdin') return read([process.stdin])
  let descriptor: number
  try {
    descriptor = openSync(path, 'r')
  } catch (error) {
    throw systemError(error, 'read', path)
  }
  try {
    return await read([descriptor])
  } catch (error) {
    const { cause } = error as { cause?: NodeJS.ErrnoException }
    throw cause?.syscall === 'read' ? systemError(cause, 'read', path) : error
  } finally {
    closeSync(descriptor)
  }
}
