import type { UpdateOptions } from '@tocsmith/formats'
import { toSettings, type OutlineOptions } from '@tocsmith/formats/internal'
import {
  listOptions,
  matcherOf,
  readingOptions,
  rememberedTargets,
  Resolver,
  Sites,
  type LinkOptions,
  type Workspace,
} from '@tocsmith/site/internal'
import { diskWorkspace, loadSettings, type LoadedSettings } from '@tocsmith/site/internal/node'
import type { Reporter } from '../output/reporter.js'
import { pick, type Values } from './options.js'

/** One run of a command. */
export interface Invocation extends LoadedSettings<Values> {
  /** The arguments that are not flags. */
  operands: string[]
  reporter: Reporter
  /** Which site each file belongs to. */
  sites: Sites
}

/** The files that a run can see. */
export function workspaceOf({
  values,
  isExcluded,
  reporter,
}: Omit<Invocation, 'operands' | 'sites'>): Workspace {
  const { encoding, gitignore } = values
  return diskWorkspace({
    encoding,
    gitignore,
    isExcluded,
    onError: (error) => reporter.error(error),
  })
}

/** A resolver of the links between those files. */
export function resolverOf(invocation: Invocation): Resolver {
  const { sites } = invocation
  return new Resolver(sites, rememberedTargets(sites, toSettings(libraryOptions(invocation))))
}

/** Tells which destinations `--ignore-links` and the configuration leave unchecked. */
export function ignoredLinksOf({ layers }: Invocation): LinkOptions['isIgnored'] {
  return matcherOf(layers.flatMap(({ values }) => values.ignoreLinks ?? []))
}

/** How `tocsmith write` would keep a table of contents, under this run's flags. */
export async function writeOptionsOf({ values, layers }: Invocation): Promise<UpdateOptions> {
  const { config, noConfig } = values
  const write = await loadSettings('write', { folder: process.cwd(), config, noConfig })
  const merged = { ...write.values, ...layers.at(-1)!.values }
  return { ...readingOptions(merged), ...listOptions(merged) }
}

/** The options that the library takes as they are. */
export function libraryOptions({ values, rules }: Invocation): OutlineOptions {
  return { ...pick(values, ['reading', 'listing']), rules } as OutlineOptions
}
