import { basename, dirname } from 'node:path'
import { checkOptions } from '@tocsmith/core/adapter'
import { messageOf } from '@tocsmith/core/internal'
import { checkRules, updateChecks } from '@tocsmith/formats/internal'
import { once, type Project } from '@tocsmith/site/internal'
import { CONFIG_FILE, diskWorkspace, type WatchedDisk } from '@tocsmith/site/internal/node'

export type FindProject = (folder: string) => Project | Promise<Project>

export interface CheckedProject extends Required<Omit<Project, 'baseline'>> {
  baseline?: string
  /** Why the settings could not be had. The defaults stand in, and are not trusted with edits. */
  fault?: string
}

const defaults: CheckedProject = {
  options: {},
  write: {},
  switches: {},
  site: {},
  ignoreLinks: [],
  sources: [],
  isExcluded: () => false,
  workspace: { ...diskWorkspace(), list: async () => [] },
}

/** The settings of each folder, which are read once. */
export class Projects {
  readonly #find: FindProject
  readonly #disk: WatchedDisk
  readonly #warn: (message: string) => void
  readonly #byFolder = new Map<string, Promise<CheckedProject>>()
  /** The identities of the files that they come from. */
  readonly #sources = new Set<string>()
  /** By folder. They outlast `forget`, so that a fault is shown once. */
  readonly #faults = new Map<string, string>()

  constructor(find: FindProject, disk: WatchedDisk, warn: (message: string) => void) {
    this.#find = find
    this.#disk = disk
    this.#warn = warn
  }

  /** A folder without a configuration file shares the project of the one above. */
  at(folder: string): Promise<CheckedProject> {
    return once(this.#byFolder, folder, () => {
      const isOwn = folder === dirname(folder) || this.#disk.entriesOf(folder)?.has(CONFIG_FILE)
      return isOwn ? this.#load(folder) : this.at(dirname(folder))
    })
  }

  get hasFault(): boolean {
    return this.#faults.size > 0
  }

  /** Broken settings cannot say which files they come from. */
  dependOn(path: string): boolean {
    if ([CONFIG_FILE, '.gitignore'].includes(basename(path))) return true
    if (this.hasFault && path.endsWith('.json')) return true
    return this.#sources.has(this.#disk.identityOf(path))
  }

  forget(): void {
    this.#byFolder.clear()
    this.#sources.clear()
  }

  async #load(folder: string): Promise<CheckedProject> {
    const project = await checkedProject(this.#find, folder)
    const { fault, sources } = project
    for (const path of sources) {
      this.#disk.follow(path)
      this.#sources.add(this.#disk.identityOf(path))
    }
    if (fault && ![...this.#faults.values()].includes(fault)) this.#warn(fault)
    if (fault) this.#faults.set(folder, fault)
    else this.#faults.delete(folder)
    return project
  }
}

async function checkedProject(find: FindProject, folder: string): Promise<CheckedProject> {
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
