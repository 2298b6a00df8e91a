import { readFile } from 'node:fs/promises'
import { checkOptions } from '@tocsmith/core/adapter'
import type { UpdateOptions } from '@tocsmith/formats'
import { checkRules, updateChecks, type RuleSwitches } from '@tocsmith/formats/internal'

/** What holds for the files of one folder. All paths are absolute. */
export interface Project {
  /**
   * How documents are read, and how an edit keeps their table of contents.
   * @default {}
   */
  options?: UpdateOptions
  /**
   * How the code actions for the table of contents write it.
   * @default options
   */
  write?: UpdateOptions
  /**
   * Audit rules to turn on or off.
   * @default {}
   */
  switches?: RuleSwitches
  /**
   * Whether a file is to get no diagnostics, and no edits but those asked for in it.
   * @default none is
   */
  excludes?: (path: string) => boolean
  /**
   * The text of a file that is not open.
   * @default it is read as UTF-8
   */
  readFile?: (path: string) => string | Promise<string>
  /**
   * The files under a workspace folder whose links follow an edit, as those of open files do.
   * @default none
   */
  listFiles?: (folder: string) => string[] | Promise<string[]>
}

export type FindProject = (folder: string) => Project | Promise<Project>

export interface CheckedProject extends Required<Project> {
  /** Why the settings could not be had. The defaults stand in, and are not trusted with edits. */
  fault?: string
}

const defaults: Required<Project> = {
  options: {},
  write: {},
  switches: {},
  excludes: () => false,
  readFile: async (path) => new TextDecoder().decode(await readFile(path)),
  listFiles: () => [],
}

export async function loadProject(find: FindProject, folder: string): Promise<CheckedProject> {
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
