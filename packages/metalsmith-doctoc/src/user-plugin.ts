import { createRequire } from 'node:module'
import { join } from 'node:path'
import { TocsmithError } from '@tocsmith/core'
import { guarded, invalidOption } from '@tocsmith/core/adapter'
import { isObject } from '@tocsmith/core/internal'
import type Metalsmith from 'metalsmith'
import { openContents, type Contents } from './contents.js'
import type { Settings } from './options.js'
import { createPluginsApi, type PluginsApi } from './plugins-api.js'
import type { Reader } from './reader.js'
import { printableTree, type Branch } from './tree.js'

/** Your own way to find a file's headings. */
export interface DoctocPlugin {
  /** Return the root of the file's tree. */
  run(filename: string, file: Metalsmith.File): Branch | Promise<Branch>
  /** Called once, first. */
  setPluginsApi?(api: PluginsApi): void
  /** Called once, if the configuration has `options`. */
  setDefaultOptions?(options: unknown): void
  /** Called before `run`, if the file's flag has `options`. */
  setFileOptions?(filename: string, options: unknown): void
}

export type PluginClass = new () => DoctocPlugin

interface UserConfiguration {
  plugin: string | PluginClass | DoctocPlugin
  options: unknown
  path: string
}

export function createUserReader(
  { plugin, options, path }: UserConfiguration,
  settings: Settings,
): Reader {
  const opened = new WeakMap<object, Contents>()

  function start(directory?: string): DoctocPlugin {
    const found = typeof plugin === 'string' ? find(plugin, path, settings, directory) : plugin
    const instance = typeof found === 'function' ? guarded(() => new found()) : found
    if (typeof instance?.run !== 'function') {
      throw invalidOption(`the plugin of option "${path}" needs a method run(filename, file)`)
    }
    guarded(() => instance.setPluginsApi?.(createPluginsApi(opened)))
    if (options !== undefined) guarded(() => instance.setDefaultOptions?.(options))
    return instance
  }

  // `require` starts from the site's directory, which only the build tells.
  let instance = typeof plugin === 'string' && settings.enableRequire ? undefined : start()

  return {
    htmlOnly: false,
    async read(job) {
      const { name, file, debug } = job
      instance ??= start(job.metalsmith.directory())
      const contents = await openContents(job, settings.page.encoding)
      if (!contents) return undefined
      if (typeof file.contents !== 'string') opened.set(file.contents, contents)

      if (job.options !== undefined) instance.setFileOptions?.(name, job.options)
      if (job.options !== undefined && !instance.setFileOptions) {
        debug.warn('%s: the plugin of "%s" has no setFileOptions to take the options', name, path)
      }
      if (options !== undefined && !instance.setDefaultOptions) {
        debug.warn('%s: the plugin of "%s" has no setDefaultOptions to take options', name, path)
      }
      const root = await instance.run(name, file)
      if (isObject(root) && Array.isArray(root.children)) return printableTree(root, settings.page)
      const advice = 'return api.createTreeFromHeadings(headings)'
      throw new TocsmithError('invalid-input', `run() of "${path}" returned no tree; ${advice}`)
    },
  }
}

/** The plugin called `name`: by `require` from `directory` if there is one, then `resolveFunc`. */
function find(
  name: string,
  path: string,
  { resolveFunc }: Settings,
  directory: string | undefined,
): PluginClass | DoctocPlugin {
  let cause: unknown
  if (directory) {
    try {
      const exported = createRequire(join(directory, 'metalsmith.js'))(name)
      return exported.default ?? exported
    } catch (error) {
      cause = error
    }
  }
  const found = guarded(() => resolveFunc?.(name))
  if (found) return found
  const why =
    cause instanceof Error
      ? cause.message.split('\n', 1)[0]
      : 'set "enableRequire", or return it from "resolveFunc"'
  const reason = `option "${path}" names a plugin that cannot be loaded: "${name}"; ${why}`
  throw new TocsmithError('invalid-option', reason, { cause })
}
