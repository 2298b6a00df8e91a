// What every generator's plugin does when a build ends: check the links, and apply the redirects.
import { join, relative } from 'node:path'
import { TocsmithError } from '@tocsmith/core'
import { aString, type Checks } from '@tocsmith/core/adapter'
import { isHtmlPath } from '@tocsmith/text'
import type { SiteFinding } from '../check/rows.js'
import { planForwarding } from '../forwarding/index.js'
import { wayFrom } from '../paths.js'
import { REDIRECT_FILE } from '../redirects/name.js'
import { Sites } from '../sites/sites.js'
import { memoryWorkspace, withBuffers, type Workspace } from '../workspace.js'
import { checkWorkspace, siteChecks, type CheckSiteOptions } from './check-site.js'
import { decode } from './read.js'

export interface BuildOptions extends Pick<CheckSiteOptions, 'siteUrl' | 'ignoreLinks'> {
  /**
   * A file of the build, such as `redirects.js`, for the script that carries out the redirects.
   * @default the script is inline
   */
  script?: string
}

/** What a dead internal link does to the build. */
export type DeadLinks = 'error' | 'warn' | 'ignore'

export const buildChecks: Checks<BuildOptions> = {
  siteUrl: siteChecks.siteUrl,
  ignoreLinks: siteChecks.ignoreLinks,
  script: aString,
}

/** The files that a generator has made, in memory or on the disk. Paths are absolute. */
export interface BuildOutput {
  root: string
  workspace: Workspace
  bytesOf(path: string): Uint8Array
  /** `null` removes the file. */
  save(path: string, bytes: Uint8Array | null): void
}

interface LinkCheck {
  /** The dead links, each with its page and its line. Absent if there is none. */
  fault?: string
  /** What was checked, and what else is good to know. */
  notes: string[]
}

const linkRules = { disable: ['all'], enable: ['dead-fragment', 'missing-file', 'dead-link'] }

const MAX_LISTED = 20

/** What a generator knows of its build, besides the files. */
export interface BuildHost {
  logger: { info(message: string): void; warn(message: string): void }
  /** Whether `url`, on the page with this name, leads to a page that a server makes on request. */
  isServed?: (url: string, page: string) => boolean
}

/** `redirects` is the project's tocsmith.redirects.json, if it has one. */
export async function finishBuild(
  output: BuildOutput,
  redirects: { path: string; text: string } | undefined,
  { logger, isServed }: BuildHost,
  options: BuildOptions & { deadLinks?: DeadLinks },
): Promise<void> {
  const { deadLinks = 'error' } = options
  // The check comes first, so that a stub cannot pass for a page that is gone on purpose.
  const check =
    deadLinks === 'ignore'
      ? undefined
      : await checkBuild(output, redirects?.text, options, isServed)
  const warnings = redirects ? await applyRedirects(output, redirects, options) : []
  for (const warning of warnings) logger.warn(warning)
  for (const note of check?.notes ?? []) logger.info(note)
  if (!check?.fault) return
  if (deadLinks === 'error') throw new TocsmithError('failed', check.fault)
  logger.warn(check.fault)
}

/** Check the links of the build's HTML. `redirects` is the text of tocsmith.redirects.json. */
async function checkBuild(
  { root, workspace }: BuildOutput,
  redirects: string | undefined,
  { siteUrl, ignoreLinks }: BuildOptions,
  isServed: (url: string, page: string) => boolean = () => false,
): Promise<LinkCheck> {
  const pages: Workspace = {
    ...withBuffers(
      workspace,
      redirects === undefined ? [] : [[join(root, REDIRECT_FILE), redirects]],
    ),
    // To a host, any other file is only there or not.
    list: async (...place) => (await workspace.list(...place)).filter(isHtmlPath),
  }
  const options = { ...linkRules, siteRoot: root, siteUrl, ignoreLinks }
  const { findings, checked, unchecked, notes } = await checkWorkspace(pages, [root], options)

  const dead = findings
    .map((finding) => ({ ...finding, path: wayFrom(root, finding.path) }))
    .filter(({ rule, url, path }) => rule === 'dead-fragment' || !url || !isServed(url, path))
  const served = findings.length - dead.length
  return {
    fault: dead.length > 0 ? describe(dead) : undefined,
    notes: [
      ...notes,
      `${checked - served} links checked, ${unchecked.length + served} not checked`,
    ],
  }
}

function describe(dead: readonly SiteFinding[]): string {
  const lines = dead
    .slice(0, MAX_LISTED)
    .map(
      ({ path, line, column, url, message }) =>
        `\n  ${path}:${line}:${column} ${JSON.stringify(url)}: ${message}`,
    )
  if (dead.length > MAX_LISTED) lines.push(`\n  and ${dead.length - MAX_LISTED} more`)
  const count = dead.length === 1 ? 'a dead link' : `${dead.length} dead links`
  return `the build has ${count}:${lines.join('')}`
}

/** Carry the redirects `text`, of the file at `path`, into the build. Gives the warnings. */
async function applyRedirects(
  output: BuildOutput,
  { path, text }: { path: string; text: string },
  { script }: BuildOptions,
): Promise<string[]> {
  const { root, workspace } = output
  const redirects = await new Sites(memoryWorkspace([[path, text]])).redirectsOf(path)
  const open = (page: string): ReturnType<typeof decode> =>
    decode(output.bytesOf(page), relative(root, page), { declared: 'html' })
  const { changes, idle } = await planForwarding(redirects, { workspace, root, open }, script)
  for (const [file, bytes] of changes) output.save(file, bytes)
  return idle.map(({ line, reason }) => `${REDIRECT_FILE}:${line}: ${reason}`)
}
