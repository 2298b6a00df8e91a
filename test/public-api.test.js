// Whatever is listed here is kept in every later release. Add to it with care, and never remove.
import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { moduleOf, readJson, root } from '../scripts/workspace.js'

const { exports, bin } = readJson(join(root, 'package.json'))
const declarationOf = (target) => join(root, target.replace(/\.js$/, '.d.ts'))

function membersOf(type) {
  if (type.isUnionOrIntersection()) return type.types.flatMap(membersOf)
  if (type.isStringLiteral()) return [`'${type.value}'`]
  if (!(type.flags & ts.TypeFlags.Object)) return []
  // What a type inherits from the platform depends on the compiler's version.
  const isOurs = ({ name, declarations }) =>
    !name.startsWith('#') && !declarations?.[0].getSourceFile().fileName.includes('node_modules')
  return type
    .getProperties()
    .filter(isOurs)
    .map(({ name }) => name)
}

/** The names that a module exports; for each type, its members too. */
function describeModule(checker, file) {
  return checker.getExportsOfModule(checker.getSymbolAtLocation(file)).map((exported) => {
    const isAlias = exported.flags & ts.SymbolFlags.Alias
    const symbol = isAlias ? checker.getAliasedSymbol(exported) : exported
    const kind = symbol.flags & ts.SymbolFlags.Value ? '' : 'type '
    const names =
      symbol.flags & ts.SymbolFlags.Type ? membersOf(checker.getDeclaredTypeOfSymbol(symbol)) : []
    return `  ${kind}${exported.name}${names.length > 0 ? ` { ${[...new Set(names)].sort().join(', ')} }` : ''}`
  })
}

test('the exports are the listed ones', async () => {
  const options = { module: ts.ModuleKind.NodeNext, types: [] }
  const modules = Object.values(exports)
    .map(moduleOf)
    .filter((target) => target.endsWith('.js'))
  const program = ts.createProgram(modules.map(declarationOf), options)
  const lines = Object.entries(exports).flatMap(([path, target]) => {
    const file = program.getSourceFile(declarationOf(moduleOf(target)))
    const names = file ? describeModule(program.getTypeChecker(), file) : []
    return [`tocsmith${path.slice(1)}`, ...names.sort()]
  })
  await expect(`${lines.join('\n')}\n`).toMatchFileSnapshot('fixtures/exports.txt')
})

test('the commands and their flags are the listed ones', async () => {
  const help = (...args) =>
    String(execFileSync('node', [join(root, bin.tocsmith), ...args, '--help']))
  const commands = /^Commands:\n(.*?)\n\n/ms.exec(help())[1].match(/(?<=^ {2})\w+/gm)
  const lines = commands.flatMap((command) => [
    command,
    ...help(command)
      .match(/(?<=^ +)(-\w, )?--[\w-]+( <.*?>)?(?= {2}|$)/gm)
      .map((flag) => `  ${flag}`),
  ])
  await expect(`${lines.join('\n')}\n`).toMatchFileSnapshot('fixtures/flags.txt')
})
