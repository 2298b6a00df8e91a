import {
  aBoolean,
  aFunction,
  anObject,
  checkOptions,
  type Check,
  type Checks,
} from '@tocsmith/core/adapter'
import { expandShorthand, pageChecks, type PageOptions } from './page-options.js'
import type { DoctocPlugin, PluginClass } from './user-plugin.js'

/** A plugin's name or class, or a plugin with its options. No `plugin` means the default reader. */
export type Configuration =
  string | PluginClass | { plugin?: string | PluginClass | DoctocPlugin; options?: unknown }

/** What a file's front matter may say. */
export type DoctocFlag = boolean | string | { config?: string; options?: unknown }

/** Which files are read, and by what. */
interface FileOptions {
  /**
   * Glob patterns for the files to look at.
   * @default '**'
   */
  filter?: string | string[]
  /**
   * The property that marks a file.
   * @default 'doctoc'
   */
  doctocFlag?: string
  /**
   * The property that gets the tree.
   * @default 'doctoc'
   */
  doctocTree?: string
  /**
   * Treat every HTML file as if its flag were `true`.
   * @default false
   */
  ignoreFlag?: boolean
  /**
   * Configurations by the name that a flag can give.
   * @default {}
   */
  plugins?: Record<string, Configuration>
  /**
   * The configuration for a flag that names none.
   * @default 'default'
   */
  default?: string
  /**
   * Load a plugin that is not built in with `require`, from Metalsmith's directory.
   * @default false
   */
  enableRequire?: boolean
  /** Finds a plugin that is neither built in nor found by `enableRequire`. */
  resolveFunc?: (name: string) => PluginClass | DoctocPlugin | undefined
}

export interface DoctocOptions extends FileOptions, PageOptions {}

export interface Settings extends Required<Omit<FileOptions, 'resolveFunc'>> {
  filter: string[]
  resolveFunc: FileOptions['resolveFunc']
  /** What every built-in configuration starts from. */
  page: PageOptions
}

const isName = (value: unknown): boolean => typeof value === 'string' && value.trim() !== ''
const aName: Check = ['a string that is not empty', isName]

const fileChecks: Checks<FileOptions> = {
  filter: ['a glob pattern or an array of them', (value) => [value].flat().every(isName)],
  doctocFlag: aName,
  doctocTree: [
    'a property name other than "contents"',
    (value) => isName(value) && value !== 'contents',
  ],
  ignoreFlag: aBoolean,
  plugins: anObject,
  default: aName,
  enableRequire: aBoolean,
  resolveFunc: aFunction,
}

export function normalizeOptions(options?: DoctocOptions | string | true): Settings {
  const given = options === true ? {} : expandShorthand(options)
  const {
    filter = '**',
    doctocFlag = 'doctoc',
    doctocTree = 'doctoc',
    ignoreFlag = false,
    plugins = {},
    default: fallback = 'default',
    enableRequire = false,
    resolveFunc,
    ...page
  } = checkOptions<DoctocOptions>(given, { ...fileChecks, ...pageChecks })
  return {
    filter: [filter].flat(),
    doctocFlag,
    doctocTree,
    ignoreFlag,
    plugins,
    default: fallback,
    enableRequire,
    resolveFunc,
    page,
  }
}
