import { anObject, checkOptions, type Checks } from '@tocsmith/core/adapter'
import type { UpdateOptions } from '@tocsmith/formats'
import { updateChecks } from '@tocsmith/formats/internal'
import { serve } from './server.js'

export interface ServerOptions {
  /** @default process.stdin */
  input?: NodeJS.ReadableStream
  /** @default process.stdout */
  output?: NodeJS.WritableStream
  /**
   * How every document is read, and how its table of contents is written.
   * @default {}
   */
  options?: UpdateOptions
}

const checks: Checks<ServerOptions> = { input: anObject, output: anObject, options: anObject }

/** Serve one editor. The process ends when the editor says so, or when `input` ends. */
export function startServer(given?: ServerOptions): void {
  const { input, output, options } = checkOptions(given, checks)
  const project = { options: checkOptions(options, updateChecks) }
  serve(() => project, { input, output })
}
