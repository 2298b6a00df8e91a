import { toSettings, type OutlineOptions } from '@tocsmith/formats/internal'
import { rememberedTargets, Resolver, type Workspace } from '@tocsmith/site'
import { diskWorkspace, type LoadedSettings } from '@tocsmith/site/node'
import type { Reporter } from '../output/reporter.js'
import { pick, type Values } from './options.js'

/** One run of a command. */
export interface Invocation extends LoadedSettings<Values> {
  /** The arguments that are not flags. */
  operands: string[]
  reporter: Reporter
}

/** The files that a run can see. */
export function workspaceOf({ values, isExcluded, reporter }: Invocation): Workspace {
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
  const workspace = workspaceOf(invocation)
  const settings = toSettings(libraryOptions(invocation))
  return new Resolver(workspace, rememberedTargets(workspace, settings))
}

/** The options that the library takes as they are. */
export function libraryOptions({ values, rules }: Invocation): OutlineOptions {
  return { ...pick(values, ['reading', 'listing']), rules } as OutlineOptions
}
