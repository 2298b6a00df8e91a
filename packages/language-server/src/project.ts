import { checkOptions } from '@tocsmith/core/adapter'
import { checkRules, updateChecks } from '@tocsmith/formats/internal'
import type { Project } from '@tocsmith/site/internal'
import { diskWorkspace } from '@tocsmith/site/internal/node'

export type FindProject = (folder: string) => Project | Promise<Project>

export interface CheckedProject extends Required<Project> {
  /** Why the settings could not be had. The defaults stand in, and are not trusted with edits. */
  fault?: string
}

const defaults: Required<Project> = {
  options: {},
  write: {},
  switches: {},
  site: {},
  ignoreLinks: [],
  isExcluded: () => false,
  workspace: { ...diskWorkspace(), list: async () => [] },
}

export async function checkedProject(find: FindProject, folder: string): Promise<CheckedProject> {
  try {
    const project = await find(folder)
    const options = checkOptions(project.options, updateChecks)
    await checkRules(options)
    const write = checkOptions(project.write ?? options, updateChecks)
    return { ...defaults, ...project, options, write }
  } catch (error) {
    return { ...defaults, fault: messageOf(error) }
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}
