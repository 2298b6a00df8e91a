// `--against`: the anchors of an old site that today's has lost.
import { resolve } from 'node:path'
import { TocsmithError } from '@tocsmith/core'
import { inFile } from '@tocsmith/core/adapter'
import { hasLinks, toSettings } from '@tocsmith/formats/internal'
import {
  compareSites,
  Edition,
  findingOf,
  matchGlob,
  nameIn,
  rulesOf,
  shownPath,
  switchesOf,
  withSlashes,
  type BrokenAnchor,
  type PageFinding,
  type Workspace,
} from '@tocsmith/site/internal'
import { openOldSite } from '@tocsmith/site/internal/node'
import {
  libraryOptions,
  pathsOf,
  refuseStandardInput,
  sitesOf,
  workspaceOf,
  type Invocation,
} from '../invocation/invocation.js'
import { count } from '../output/text.js'

export interface AnchorChange {
  kind: 'lost' | 'moved'
  /** The old page's path in today's tree, from the working folder. It may no longer exist. */
  path: string
  /** The old page's address on its site. */
  address: string
  id: string
  title: string
  /** The heading that the section probably has today. */
  proposal?: { path: string; id: string }
}

/** The anchors under the operands that `--against` has, and that no longer lead to their sections. */
export async function changedAnchors(invocation: Invocation): Promise<AnchorChange[]> {
  return (await brokenAnchors(invocation)).map(({ kind, path, address, id, title, proposal }) => ({
    ...{ kind, path: shownPath(path), address, id, title },
    proposal: proposal && { path: shownPath(proposal.path), id: proposal.id },
  }))
}

/** The same as findings, for the rules that are on. */
export async function anchorFindings(invocation: Invocation): Promise<PageFinding[]> {
  const isOn = rulesOf('check', switchesOf(invocation.layers))
  return (await brokenAnchors(invocation)).map(findingOf).filter(({ rule }) => isOn(rule))
}

async function brokenAnchors(invocation: Invocation): Promise<BrokenAnchor[]> {
  const { values, isExcluded, reporter } = invocation
  const { against = '', encoding, gitignore } = values
  refuseStandardInput('--against', invocation)
  const paths = pathsOf(invocation).map(withSlashes)
  if (paths.length === 0) paths.push('.')

  const onError = (error: unknown): void => reporter.error(error)
  const workspace = openOldSite(against, paths, { encoding, gitignore, isExcluded, onError })
  try {
    const old = await editionOf(workspace, paths, invocation)
    const today = await editionOf(workspaceOf(invocation), paths, invocation)
    if (old.paths.size === 0) {
      const remedy = 'for a built site, name the folder of its old build'
      reporter.warn(against, `has no page at ${paths.join(', ')} to compare with; ${remedy}`)
    }
    const { broken, unchecked } = await compareSites(old, today, (error, path) => {
      const { code, reason } = inFile(path, error)
      onError(new TocsmithError(code, reason, { file: `${shownPath(path)} in ${against}` }))
    })
    for (const [cause, number] of unchecked)
      reporter.note(`${count(number, 'old anchor')} not checked: ${cause}`)
    return broken
  } finally {
    workspace.close?.()
  }
}

/** The pages that `paths` stand for in `workspace`, where any of them may be missing. */
async function editionOf(
  workspace: Workspace,
  paths: string[],
  invocation: Invocation,
): Promise<Edition> {
  const { values, isExcluded } = invocation
  const found: string[][] = []
  for (const path of paths) {
    if (workspace.kindOf(path) === 'folder') found.push(await workspace.list(path))
    else if (workspace.kindOf(path) !== 'file') found.push((await matchGlob(path, workspace)).paths)
    else if (!isExcluded(resolve(path), false)) found.push([path])
  }
  // An old copy that lies among today's files is no place for a section to have gone to.
  const copy = resolve(values.against!)
  const isInCopy = (path: string): boolean =>
    nameIn(copy, path) !== undefined && !paths.some((each) => nameIn(copy, resolve(each)))
  const pages = found
    .flat()
    .filter(hasLinks)
    .map((path) => resolve(path))
  return new Edition(
    sitesOf(workspace, paths, invocation),
    pages.filter((path) => !isInCopy(path)),
    toSettings(libraryOptions(invocation)),
  )
}
