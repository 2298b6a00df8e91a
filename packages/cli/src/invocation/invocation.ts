import { invalidOption } from '@tocsmith/core/adapter'
import type { UpdateOptions } from '@tocsmith/formats'
import { toSettings, type OutlineOptions } from '@tocsmith/formats/internal'
import {
  ignoredLinks,
  matcherOf,
  rememberedTargets,
  Resolver,
  siteOptions,
  Sites,
  writeOptions,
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

/** The operands, and the paths of `--input`. */
export function pathsOf({ operands, values }: Pick<Invocation, 'operands' | 'values'>): string[] {
  return [...operands, ...(values.input ?? [])]
}

/** The invocation of a command that reads standard input if that is a pipe and no path is given. */
export function orPiped(invocation: Invocation): Invocation {
  const isPiped = pathsOf(invocation).length === 0 && !process.stdin.isTTY
  return isPiped ? { ...invocation, operands: ['-'] } : invocation
}

/** `what` is the command or the flag that cannot do without files. */
export function refuseStandardInput(what: string, { operands, values }: Invocation): void {
  if (operands.includes('-') || values.stdinPath !== undefined)
    throw invalidOption(`${what} needs files, not standard input`)
}

/** The sites of `workspace`, where the HTML in each folder among `paths` may be a built one. */
export function sitesOf(workspace: Workspace, paths: string[], { values }: Invocation): Sites {
  const folders = paths.filter((path) => workspace.kindOf(path) === 'folder')
  return new Sites(workspace, siteOptions(values), folders)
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
  return matcherOf(ignoredLinks(layers))
}

/** How `tocsmith write` would keep a table of contents, under this run's flags. */
export async function writeOptionsOf({ values, layers }: Invocation): Promise<UpdateOptions> {
  const { config, noConfig } = values
  const write = await loadSettings('write', { folder: process.cwd(), config, noConfig })
  return writeOptions({ ...write.values, ...layers.at(-1)!.values })
}

/** The options that the library takes as they are. */
export function libraryOptions({ values, rules }: Invocation): OutlineOptions {
  return { ...pick(values, ['reading', 'listing']), rules } as OutlineOptions
}
