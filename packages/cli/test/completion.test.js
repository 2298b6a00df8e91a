// Each shell loads its script, and says what it would offer.
import { spawnSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { findProgram, isMissing } from '../../../test/tools.js'
import { project } from './project.js'

const asks = {
  bash: (
    line,
  ) => `source ./script; COMP_WORDS=(${line.replace(/ $/, " ''")}); COMP_CWORD=$((\${#COMP_WORDS[@]} - 1))
    _tocsmith; printf '%s\\n' "\${COMPREPLY[@]}"`,
  fish: (line) => `source ./script; complete -C '${line}'`,
  // Only an interactive zsh completes. This one inserts all the matches, and prints its line.
  zsh: (line) => `zmodload zsh/zpty; zpty shell zsh -f
    zpty -w shell 'autoload compinit; compinit -uD; source ./script; tocsmith() { print -l "" $@ EN"D" }'
    zpty -w shell '${line}'$'\\t'; zpty -r shell seen '*END*'; print -r -- $seen`,
}

describe.each(Object.keys(asks))('%s', (shell) => {
  test.skipIf(isMissing(shell, findProgram(shell))).each([
    ['tocsmith wri', 'write'],
    ['tocsmith check --update-b', '--update-baseline'],
    ['tocsmith check . --site vite', 'vitepress'],
    ['tocsmith --format ndj', 'ndjson'],
  ])('completes "%s"', async (line, word) => {
    const { run, at } = project()
    writeFileSync(at('script'), (await run(['completion', shell])).stdout)
    const { stdout } = spawnSync(shell, ['-c', asks[shell](line)], {
      cwd: at('.'),
      encoding: 'utf8',
      timeout: 20_000,
    })
    expect(stdout).toMatch(RegExp(`^${word}\\s`, 'm'))
  })
})
