// The generators that have a profile. This table is all that loads until one of them is found.
import type { DialectName } from '@tocsmith/text'
import type { Profile } from './profile.js'

export interface Generator {
  /** The names of its configuration file, from the folder in which it runs. */
  configs: string[]
  /** Folders beside the content in which it often runs, such as `website`. */
  beside?: string[]
  load(): Promise<Profile>
}

export const generators: Partial<Record<DialectName, Generator>> = {}
