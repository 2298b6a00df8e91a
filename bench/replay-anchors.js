// node bench/replay-anchors.js CLONE [--list] measures the proposals of `check --against` on a
// repository's history. The truth is each heading whose written ID stayed while its title changed,
// enough to change its slug. The IDs are taken out of both versions before they are compared.
import { execFileSync } from 'node:child_process'
import { resolve } from 'node:path'
import { compareSites, Edition, memoryWorkspace, Sites } from '../dist/site/internal.js'

const [clone, flag] = process.argv.slice(2)
if (!clone) {
  console.error('Name a clone that has its history: node bench/replay-anchors.js CLONE [--list]')
  process.exit(1)
}

const git = (args, input) =>
  execFileSync('git', ['-C', clone, '-c', 'core.quotePath=false', ...args], {
    input,
    maxBuffer: Infinity,
  })

/** `{#id}`, or the comment that MDX has for it. */
const writtenId = /^(#{1,6} .*?) *\{(?:#|\/\* *#?)([^\s{}*]+) *(?:\*\/)?\} *$/

/** The commits that take a heading with some ID out of a file, and put another with that ID in. */
function* commitsWithRewordings() {
  const log = git([
    'log',
    '--no-merges',
    '--no-renames',
    '-p',
    '-U0',
    '--format=%x00%H',
    '--',
    '*.md',
    '*.mdx',
  ])
  for (let at = 0, end; at < log.length; at = end) {
    end = log.indexOf('\n\0', at) + 1 || log.length
    const patch = log.toString('utf8', at + 1, end)
    if (patch.split(/^diff --git /m).some(hasRewording)) yield patch.slice(0, patch.indexOf('\n'))
  }
}

function hasRewording(patch) {
  const titles = { '-': new Map(), '+': new Map() }
  for (const [, sign, line] of patch.matchAll(/^([-+])(#.*)/gm)) {
    const [, title, id] = writtenId.exec(line) ?? []
    if (id) titles[sign].set(id, title)
  }
  return [...titles['-']].some(([id, title]) => (titles['+'].get(id) ?? title) !== title)
}

/** The Markdown that `commit` changes, before and after: the lines of each file, by path. */
function versionsOf(commit) {
  const raw = `${git(['diff-tree', '-r', '--no-commit-id', commit, '--', '*.md', '*.mdx'])}`
  const rows = [...raw.matchAll(/^:\d+ \d+ (\w+) (\w+) \w\t(.*)/gm)]
  return [1, 2].map((side) => {
    const files = rows.filter((row) => !/^0+$/.test(row[side]))
    const bytes = git(['cat-file', '--batch'], files.map((row) => `${row[side]}\n`).join(''))
    let end = -1
    return new Map(
      files.map((row) => {
        const start = bytes.indexOf('\n', end + 1) + 1
        end = start + Number(bytes.toString('latin1', end + 1, start).split(' ')[2])
        return [resolve(row[3]), bytes.toString('utf8', start, end).split(/\r?\n/)]
      }),
    )
  })
}

function editionOf(files) {
  const hide = (lines) => lines.map((line) => line.replace(writtenId, '$1')).join('\n')
  const texts = [...files].map(([path, lines]) => [path, hide(lines)])
  return new Edition(new Sites(memoryWorkspace(texts)), files.keys(), {})
}

/** The headings of a file by their written IDs, each with the line after its own text. */
async function headingsOf(edition, files, path) {
  const lines = files.get(path)
  const { passages } = await edition.pageOf(path)
  const headings = new Map()
  for (const [index, { id, title, line }] of passages.entries()) {
    const written = writtenId.exec(lines[line - 1])?.[2]
    const end = passages[index + 1]?.line ?? lines.length + 1
    // An ID that is written twice tells nothing.
    if (written) headings.set(written, headings.has(written) ? undefined : { id, title, line, end })
  }
  return headings
}

async function rewordingsIn(before, after) {
  const [old, now] = [before, after].map(editionOf)
  const letters = (title) => title.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '')
  const rewordings = []
  for (const path of [...before.keys()].filter((each) => after.has(each))) {
    const today = await headingsOf(now, after, path)
    for (const [id, was] of await headingsOf(old, before, path)) {
      const is = today.get(id)
      if (was && is && was.id !== is.id && letters(was.title) !== letters(is.title))
        rewordings.push({ path, was, is })
    }
  }
  return rewordings
}

/** Gives a function that tells what is proposed for a rewording. */
async function proposalsFor(before, after) {
  const { broken } = await compareSites(editionOf(before), editionOf(after), (error) => {
    throw error
  })
  return ({ path, was }) =>
    broken.find((each) => each.path === path && each.id === was.id)?.proposal
}

const totals = { right: 0, wrong: 0, 'no proposal': 0, 'false match': 0 }
let commits = 0
function record(outcome, commit, { was, is }, proposal) {
  totals[outcome]++
  if (flag !== '--list' || outcome === 'right') return
  console.log([outcome, commit.slice(0, 8), was.title, is.title, proposal?.title].join('\t'))
}

for (const commit of commitsWithRewordings()) {
  const [before, after] = versionsOf(commit)
  const rewordings = await rewordingsIn(before, after)
  if (rewordings.length === 0) continue
  commits++
  const proposalOf = await proposalsFor(before, after)
  for (const rewording of rewordings) {
    const { path, is } = rewording
    const proposal = proposalOf(rewording)
    const isRight = proposal?.path === path && proposal.line === is.line
    record(isRight ? 'right' : proposal ? 'wrong' : 'no proposal', commit, rewording, proposal)

    const without = new Map(after).set(
      path,
      after.get(path).toSpliced(is.line - 1, is.end - is.line),
    )
    const other = (await proposalsFor(before, without))(rewording)
    if (other) record('false match', commit, rewording, other)
  }
}

const all = totals.right + totals.wrong + totals['no proposal']
console.log(
  `${all} rewordings in ${commits} commits, up to ${git(['log', '-1', '--format=%h of %cs'])}`.trim(),
)
for (const [outcome, number] of Object.entries(totals)) {
  const when = outcome === 'false match' ? ', with the true section removed' : ''
  console.log(`${outcome}: ${number} (${((100 * number) / (all || 1)).toFixed(1)}%)${when}`)
}
