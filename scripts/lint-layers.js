// ESLint rules that hold the layers of docs/architecture.md. Type imports and `import()` count.
import { readdirSync, readFileSync } from 'node:fs'
import { dirname, join, relative, resolve, sep } from 'node:path'
import ts from 'typescript'
import { entryPoints, packages, root } from './workspace.js'

/** A package may import those in the rows below its own. */
export const layers = [
  ['cli'],
  ['language-server'],
  ['metalsmith-links', 'astro-toc', 'eleventy-toc'],
  ['site'],
  ['formats', 'profiles'],
  ['metalsmith-doctoc'],
  ['markdown', 'markups', 'code', 'html'],
  ['react-toc', 'satteri-toc'],
  ['remark-toc', 'rehype-toc', 'markdown-it-toc', 'portable-text-toc', 'dom-toc'],
  ['html-rules'],
  ['text'],
  ['core'],
]

/** The packages that may use Node's own modules; the others also run in a browser. */
const nodeOnly = [
  'cli',
  'language-server',
  'site',
  'formats',
  'profiles',
  'code',
  'metalsmith-doctoc',
  'metalsmith-links',
  'astro-toc',
  'eleventy-toc',
]

const rowOf = (name) => layers.findIndex((row) => row.includes(name))

/** A rule that asks `faultOf(file, specifier)` about every import. */
function importRule(faultOf) {
  return {
    create(context) {
      function check({ source }) {
        const fault = typeof source?.value === 'string' && faultOf(context.filename, source.value)
        if (fault) context.report({ node: source, message: fault })
      }
      return {
        'ImportDeclaration, ImportExpression, TSImportType': check,
        'ExportNamedDeclaration, ExportAllDeclaration': check,
      }
    },
  }
}

const packageOf = (file) => packages.find(({ dir }) => file.startsWith(join(dir, 'src', sep)))
const targetOf = (file, specifier) => resolve(dirname(file), specifier.replace(/\.js$/, '.ts'))

function wrongDirection(file, specifier) {
  const own = packageOf(file)
  const { name, dir } = own
  if (specifier.startsWith('.')) {
    return packageOf(targetOf(file, specifier)) !== own && 'Import another package by its name.'
  }
  if (specifier.startsWith('node:') && !nodeOnly.includes(name)) return `${name} runs in browsers.`
  if (name === 'site' && /^node:(fs|child_process)/.test(specifier)) {
    return !file.startsWith(join(dir, 'src', 'node', sep)) && 'Only site/node touches the disk.'
  }
  const other = /^@tocsmith\/([^/]+)/.exec(specifier)?.[1]
  if (!other || other === name || rowOf(other) > rowOf(name)) return false
  return `${name} cannot import ${other}: imports point down the table of layers.`
}

/** Entry points gather a package's parts, so they stand above all its folders. */
const entryFiles = new Set([
  ...entryPoints.flatMap(({ source }) => (source ? join(root, source) : [])),
  join(root, 'packages/cli/src/bin.ts'),
])

/**
 * The two parts that an import joins, in the deepest folder that holds both files. A part is a
 * subfolder, or the loose files of that folder taken together.
 */
function partsOf(from, to) {
  const [a, b] = [from, to].map((file) => dirname(file).split(sep))
  let depth = 0
  while (depth < a.length && a[depth] === b[depth]) depth++
  const partOf = (steps) => [...steps.slice(0, depth), steps[depth] ?? '*'].join(sep)
  return [partOf(a), partOf(b)]
}

/** For each part of a package, the parts that it imports. */
function graphOf({ dir }) {
  const graph = new Map()
  for (const name of readdirSync(join(dir, 'src'), { recursive: true })) {
    const file = join(dir, 'src', name)
    if (!/\.tsx?$/.test(name) || entryFiles.has(file)) continue
    for (const { fileName } of ts.preProcessFile(readFileSync(file, 'utf8')).importedFiles) {
      if (!fileName.startsWith('.')) continue
      const [from, to] = partsOf(file, targetOf(file, fileName))
      graph.set(from, (graph.get(from) ?? new Set()).add(to))
    }
  }
  return graph
}

/** Kept while one run goes through a package's files, and not for as long as an editor is open. */
const graphs = new Map()
const GRAPH_LIFETIME = 2000

function recentGraphOf(own) {
  if (!(graphs.get(own)?.time > Date.now() - GRAPH_LIFETIME)) {
    graphs.set(own, { graph: graphOf(own), time: Date.now() })
  }
  return graphs.get(own).graph
}

function closesCircle(file, specifier) {
  if (!specifier.startsWith('.') || entryFiles.has(file)) return false
  const own = packageOf(file)
  const [from, to] = partsOf(file, targetOf(file, specifier))
  if (from === to) return false
  const graph = recentGraphOf(own)
  // The shortest way from the imported part to each other one. The loop meets the keys that it adds.
  const ways = new Map([[to, [from, to]]])
  for (const [part, way] of ways) {
    for (const next of graph.get(part) ?? []) if (!ways.has(next)) ways.set(next, [...way, next])
  }
  const names = ways.get(from)?.map((part) => relative(own.dir, part))
  return names && `Folders import each other in a circle: ${names.join(' -> ')}.`
}

export default {
  rules: { direction: importRule(wrongDirection), 'no-circles': importRule(closesCircle) },
}
