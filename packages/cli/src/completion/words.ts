import { languagesOf } from '@tocsmith/formats/internal'
import { optionsOf, usualFlag, usualHelp, type GroupName } from '../invocation/options.js'

/** What a shell can offer for one command. */
export interface Words {
  name: string
  summary: string
  /** It also runs when no command is named. */
  isDefault: boolean
  /** The words that its operands may be, if they are not files. */
  operands?: string[]
  flags: Flag[]
}

export interface Flag {
  /** Without the dashes. */
  long: string
  short?: string
  help: string
  /** Absent for a switch. */
  value?: 'file' | 'text' | readonly string[]
}

export function flagsOf(groups: readonly GroupName[]): Flag[] {
  return Object.entries(optionsOf(groups)).map(([key, option]): Flag => {
    const { short, value } = option
    const choices = key === 'lang' ? languagesOf({}).map((each) => each.name) : option.choices
    return {
      long: usualFlag(key, option).slice(2),
      short,
      help: usualHelp(option),
      value:
        choices ??
        (value === undefined ? value : /^(file|dir|path)$/.test(value) ? 'file' : 'text'),
    }
  })
}
