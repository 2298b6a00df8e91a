// The changes that carry tocsmith.redirects.json into a built site. Nothing here writes a file.
import { dirname, join, resolve } from 'node:path'
import { inFile, invalidOption } from '@tocsmith/core/adapter'
import { percentDecode } from '@tocsmith/formats/internal'
import { nameIn } from '@tocsmith/profiles'
import { isHtmlPath } from '@tocsmith/text'
import type { DecodedFile } from '@tocsmith/text/encoding'
import { auditRedirects } from '../audit/redirects.js'
import { rulesOf, type SourceFinding } from '../audit/rules.js'
import { Files } from '../files.js'
import type { RedirectFile } from '../redirects/file.js'
import { flawOf, isSourceAddress, toPlace } from '../redirects/place.js'
import type { Entry } from '../redirects/read.js'
import type { Workspace } from '../workspace.js'
import { ownScriptsIn, scriptSplices } from './page.js'
import { Forwarder, type OldPage } from './routes.js'
import { isScriptFile, scriptElement, scriptFile, STUB_MARK } from './script.js'
import { stubPage } from './stub.js'

export interface Build {
  workspace: Workspace
  /** The folder of the built site. */
  root: string
  /** Reads a page in such a way that it can be edited. */
  open(path: string): Promise<DecodedFile>
}

export interface ForwardingPlan {
  /** The new bytes of each file that changes, by absolute path; `null` for one to remove. */
  changes: Map<string, Uint8Array | null>
  /** How many pages have a script, and how many are stubs, whether they change or not. */
  scripts: number
  stubs: number
  /** The entries whose target is dead. */
  dead: SourceFinding[]
  /** The entries that cannot act on this site, each with the reason. */
  idle: { line?: number; reason: string }[]
}

/** What earlier runs have left in the site. Pages are by their identity. */
interface Traces {
  scripted: Map<string, string>
  stubs: Set<string>
  scriptFiles: Set<string>
}

/** `external` is the name of a file for the script, from the site's root. */
export async function planForwarding(
  redirects: RedirectFile,
  build: Build,
  external?: string,
): Promise<ForwardingPlan> {
  const { workspace } = build
  const root = resolve(build.root)
  const files = new Files(workspace)
  if (external !== undefined) external = await checkedScriptName(external, root, files)
  const traces = await tracesIn(root, files)
  const forwarder = new Forwarder(without(workspace, traces.stubs), root, redirects)
  const options = { resolver: forwarder.resolver, isOn: rulesOf('check') }
  const dead = await auditRedirects(redirects, [await forwarder.site()], options)
  const plan: ForwardingPlan = { changes: new Map(), scripts: 0, stubs: 0, dead, idle: [] }

  /** The files that are wholly ours, by path, and the script of each page, by its identity. */
  const texts = new Map<string, string>()
  const elements = new Map<string, [path: string, element?: string]>()
  for (const [identity, path] of traces.scripted) elements.set(identity, [path])
  const setAside = ({ at }: Entry, reason: string): unknown =>
    plan.idle.push({ line: at?.line, reason })

  for (const old of forwarder.oldPages()) {
    const path = join(root, old.name)
    const obstacle = obstacleTo(old, root, forwarder.resolver.sites.files)
    const whole = old.entries.find(({ from, to }) => to !== null && !toPlace(from).id)
    if (whole && !old.isGone) setAside(whole, `${old.name} is there, so it gets no stub`)
    const forwards = await forwarder.forwardsOf(old)
    if (forwards.anchors.length === 0 && forwards.page === undefined) continue
    if (obstacle) {
      setAside(old.entries[0]!, obstacle)
    } else if (old.isGone) {
      texts.set(path, stubPage(old.name, forwards, external))
      plan.stubs++
    } else {
      const element = scriptElement(old.name, forwards, { external })
      elements.set(workspace.identityOf(path), [path, element])
      plan.scripts++
    }
  }
  const [source] = redirects.entries.filter(({ from }) => isSourceAddress(toPlace(from).page))
  if (source) setAside(source, 'the addresses of Markdown files are not on a built site')
  if (external !== undefined && plan.scripts + plan.stubs > 0)
    texts.set(join(root, external), scriptFile)

  const kept = new Set([...texts.keys()].map(workspace.identityOf))
  for (const path of [...traces.stubs, ...traces.scriptFiles])
    if (!kept.has(workspace.identityOf(path))) plan.changes.set(path, null)
  for (const [path, text] of texts)
    if ((await files.read(path)) !== text) plan.changes.set(path, Buffer.from(text))
  for (const [path, element] of elements.values()) {
    const bytes = withScript(await build.open(path), path, element)
    if (bytes) plan.changes.set(path, bytes)
  }
  return plan
}

function withScript(page: DecodedFile, path: string, element?: string): Uint8Array | undefined {
  try {
    const splices = scriptSplices(page.text, path, element)
    return splices.length > 0 ? page.edit(splices) : undefined
  } catch (error) {
    throw inFile(path, error)
  }
}

async function checkedScriptName(given: string, root: string, files: Files): Promise<string> {
  const name = given.replace(/^\.?\//, '')
  if (flawOf(`/${name}`) || !/^[^#%]+\.js$/.test(name)) {
    const wanted = 'a .js file inside the site, such as "redirects.js"'
    throw invalidOption(`the script's name must be that of ${wanted}, not ${JSON.stringify(given)}`)
  }
  const path = join(root, name)
  if (files.kindOf(path, root) === 'missing' || isScriptFile((await files.read(path)) ?? ''))
    return name
  throw invalidOption(`${name} is a file of the site; give the script another name`)
}

async function tracesIn(root: string, files: Files): Promise<Traces> {
  const traces: Traces = { scripted: new Map(), stubs: new Set(), scriptFiles: new Set() }
  for (const path of files.under(root).filter(isHtmlPath)) {
    for (const script of ownScriptsIn((await files.read(path)) ?? '', path)) {
      if (script.attribute(STUB_MARK) !== undefined) traces.stubs.add(path)
      else traces.scripted.set(files.workspace.identityOf(path), path)
      const source = script.attribute('src')
      const file = source && resolve(dirname(path), percentDecode(source))
      if (!file || traces.scriptFiles.has(file) || !nameIn(root, file)) continue
      if (isScriptFile((await files.read(file)) ?? '')) traces.scriptFiles.add(file)
    }
  }
  return traces
}

/** Why the file of `old` can neither take a script nor be a stub. */
function obstacleTo({ name, isGone }: OldPage, root: string, files: Files): string | undefined {
  if (!isGone) return isHtmlPath(name) ? undefined : `${name} is no page, so it takes no script`
  const steps = name.split('/')
  const taken = steps
    .map((_, index) => steps.slice(0, index + 1).join('/'))
    .find((way) => {
      const kind = files.kindOf(join(root, way), root)
      return kind !== 'missing' && (kind !== 'folder' || way === name)
    })
  return taken && `${taken} is in the way of the stub ${name}`
}

function without(workspace: Workspace, paths: ReadonlySet<string>): Workspace {
  const hidden = new Set([...paths].map(workspace.identityOf))
  if (hidden.size === 0) return workspace
  return {
    ...workspace,
    entriesOf(folder) {
      const entries = workspace.entriesOf(folder)
      const real = workspace.identityOf(folder)
      return entries && new Map([...entries].filter(([name]) => !hidden.has(join(real, name))))
    },
  }
}
