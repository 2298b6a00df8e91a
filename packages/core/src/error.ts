export interface ErrorPlace {
  file?: string
  /** Counted from 1. */
  line?: number
  cause?: unknown
}

/** Every error that tocsmith raises. The message starts with the file and line, where known. */
export class TocsmithError extends Error {
  override name = 'TocsmithError'
  /** Stable across releases, such as `invalid-option`. */
  declare readonly code: string
  /** The message without the place. */
  declare readonly reason: string
  declare readonly file?: string
  declare readonly line?: number

  constructor(code: string, reason: string, place: ErrorPlace = {}) {
    const { file, line } = place
    const where = line ? (file ? `${file}:${line}` : `line ${line}`) : file
    super(where ? `${where}: ${reason}` : reason, place)
    Object.assign(this, { code, reason, file, line })
  }
}

/** Run a user's callback. What it throws becomes the cause of an error with the code `failed`. */
export function guarded<T>(call: () => T): T {
  try {
    return call()
  } catch (cause) {
    throw new TocsmithError('failed', `${(cause as Error)?.message ?? cause}`, { cause })
  }
}

/** `error` with the name of the file in which it happened. */
export function inFile(file: string | undefined, error: unknown): TocsmithError {
  // By name: the command's bundle holds one copy of the class, and the packages outside it another.
  if (!(error instanceof Error && error.name === 'TocsmithError')) {
    return new TocsmithError('failed', messageOf(error), { file, cause: error })
  }
  const { code, reason, line, cause, file: known } = error as TocsmithError
  if (error instanceof TocsmithError && (known || !file)) return error
  return new TocsmithError(code, reason, { file: known ?? file, line, cause })
}

/** What was thrown need not be an `Error`. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}
