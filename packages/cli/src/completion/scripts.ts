import type { Flag, Words } from './words.js'

/** The lines of each shell's script. */
export const scripts: Record<string, (commands: Words[]) => string[]> = { bash, zsh, fish }

const quoted = (text: string): string => `'${text.replaceAll("'", "'\\''")}'`
const spellings = ({ long, short }: Flag): string[] => [
  `--${long}`,
  ...(short ? [`-${short}`] : []),
]
const namesOf = (commands: Words[]): string[] => commands.map(({ name }) => name)

/** Where it offers nothing, bash completes files. */
function bash(commands: Words[]): string[] {
  const names = namesOf(commands)
  const patternOf = ({ name, isDefault }: Words, rest: string): string =>
    `${name}:${rest}${isDefault ? `|:${rest}` : ''}`
  const values = commands.flatMap((command) =>
    command.flags.flatMap((flag) => {
      if (!flag.value) return []
      const patterns = spellings(flag).map((spelling) => patternOf(command, `${spelling}:*`))
      return `    ${patterns.join('|')}) words=${quoted(typeof flag.value === 'string' ? '' : flag.value.join(' '))} ;;`
    }),
  )
  const others = commands.flatMap((command) => [
    `    ${patternOf(command, '*:-*')}) words=${quoted(command.flags.map(({ long }) => `--${long}`).join(' '))} ;;`,
    ...(command.operands
      ? [`    ${command.name}:*) words=${quoted(command.operands.join(' '))} ;;`]
      : []),
  ])
  return [
    '_tocsmith() {',
    '  local word command= words= current=${COMP_WORDS[COMP_CWORD]}',
    '  for word in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do',
    `    case $word in ${names.join('|')}) command=$word; break ;; esac`,
    '  done',
    '  case $command:${COMP_WORDS[COMP_CWORD-1]}:$current in',
    ...values,
    ...others,
    `    :*) words=${quoted(names.join(' '))} ;;`,
    '  esac',
    '  COMPREPLY=($(compgen -W "$words" -- "$current"))',
    '}',
    'complete -o default -F _tocsmith tocsmith',
  ]
}

function zsh(commands: Words[]): string[] {
  const escape = (text: string): string => text.replace(/[[\]:\\]/g, '\\$&')
  const specsOf = (flag: Flag): string[] => {
    const { value, help } = flag
    const action =
      typeof value === 'object' ? `(${value.join(' ')})` : value === 'file' ? '_files' : ' '
    return spellings(flag).map((spelling) =>
      quoted(`*${spelling}[${escape(help)}]${value ? `:value:${action}` : ''}`),
    )
  }
  const callOf = ({ flags, operands }: Words, ...first: string[]): string => {
    const rest = quoted(`*:operand:${operands ? `(${operands.join(' ')})` : '_files'}`)
    return ['_arguments', ...flags.flatMap(specsOf), ...first, rest].join(' \\\n      ')
  }
  const summaries = commands.map(({ name, summary }) => quoted(`${name}:${summary}`))
  return [
    '#compdef tocsmith',
    '_tocsmith_first() {',
    `  local -a commands=(${summaries.join(' ')})`,
    '  _describe command commands',
    '  _files',
    '}',
    '_tocsmith() {',
    '  case $((CURRENT > 2))$words[2] in',
    ...commands.map(
      (command) => `    1${command.name}) shift words; (( CURRENT-- )); ${callOf(command)} ;;`,
    ),
    `    *) ${callOf(
      commands.find(({ isDefault }) => isDefault)!,
      quoted('1:command:_tocsmith_first'),
    )} ;;`,
    '  esac',
    '}',
    'if [[ $funcstack[1] == _tocsmith ]]; then _tocsmith "$@"; else compdef _tocsmith tocsmith; fi',
  ]
}

function fish(commands: Words[]): string[] {
  return commands.flatMap(({ name, summary, isDefault, operands, flags }) => {
    const others = namesOf(commands).filter((other) => other !== name)
    const when = isDefault
      ? `not __fish_seen_subcommand_from ${others.join(' ')}`
      : `__fish_seen_subcommand_from ${name}`
    const start = `complete -c tocsmith -n ${quoted(when)}`
    const lines = flags.map(({ long, short, help, value }) => {
      const takes =
        typeof value === 'object'
          ? ` -x -a ${quoted(value.join(' '))}`
          : value === 'file'
            ? ' -r'
            : value
              ? ' -x'
              : ''
      return `${start} -l ${long}${short ? ` -s ${short}` : ''}${takes} -d ${quoted(help)}`
    })
    if (operands) lines.push(`${start} -f -a ${quoted(operands.join(' '))}`)
    return [
      `complete -c tocsmith -n __fish_use_subcommand -a ${name} -d ${quoted(summary)}`,
      ...lines,
    ]
  })
}
