// What we use of Sätteri. The types are our own, so that they compile without it.
import type { Root } from 'hast'

export interface SatteriContext {
  readonly fileURL: URL | undefined
  readonly data: Record<string, unknown>
  setField(node: object, key: 'children', value: readonly object[]): void
  setProperty(node: object, key: string, value: unknown): void
  setAttribute(node: object, name: string, value: unknown): void
}

/** An entry for Sätteri's `hastPlugins`. */
export interface SatteriPlugin {
  name: string
  options: { position: boolean }
  after(root: Readonly<Root>, context: SatteriContext): void
}

/** A plugin that calls `after` with the whole tree. */
export function pluginOf(after: SatteriPlugin['after']): SatteriPlugin {
  // With positions, an error can name its line.
  return { name: 'tocsmith', options: { position: true }, after }
}

/** The document's name in a message. */
export function pathOf({ fileURL }: Pick<SatteriContext, 'fileURL'>): string | undefined {
  // Sätteri also runs in browsers, which lack `fileURLToPath`. Windows has no slash before a drive.
  return fileURL && decodeURIComponent(fileURL.pathname).replace(/^\/(?=[a-z]:)/i, '')
}
