import { dirname, join, parse, relative, resolve, sep } from 'node:path'
import { nameIn, type PathKind, type SiteFiles } from '@tocsmith/profiles'
import { once } from './maps.js'
import { isSameButForCase } from './paths.js'
import type { Workspace } from './workspace.js'

/** The entry that a path comes to, and the path in the letter case that the entries have. */
interface Found {
  kind: PathKind
  path: string
}

/** A workspace as one run sees it. Each folder is listed once, so no file may change meanwhile. */
export class Files implements SiteFiles {
  readonly workspace: Workspace
  readonly #entries = new Map<string, ReadonlyMap<string, PathKind> | undefined>()

  constructor(workspace: Workspace) {
    this.workspace = workspace
  }

  /** What `folder` holds, by name. Nothing if it cannot be listed. */
  entriesOf(folder: string): ReadonlyMap<string, PathKind> | undefined {
    return once(this.#entries, folder, () => this.workspace.entriesOf(folder))
  }

  /**
   * What is at `path`. Letter case counts on every system, as it does on a web server, for each step
   * that leads there from the folder `from`.
   */
  kindOf(path: string, from = dirname(path)): PathKind {
    return this.#find(path, from, (entries, name) => (entries.has(name) ? name : undefined)).kind
  }

  /** The one path that differs from `path` only in letter case, if there is one. */
  inOtherCase(path: string, from = dirname(path)): string | undefined {
    const found = this.#find(path, from, (entries, name) => {
      if (entries.has(name)) return name
      const like = [...entries.keys()].filter((each) => isSameButForCase(each, name))
      return like.length === 1 ? like[0] : undefined
    })
    return found.kind === 'file' || found.kind === 'folder' ? found.path : undefined
  }

  /**
   * A path that the user has typed, as its folders spell it. macOS and Windows open `DOCS/a.md` for
   * `docs/a.md`, and a site knows its pages by the second alone.
   */
  spelled(path: string): string {
    const drive = parse(path).root.replace(/^[a-z]:/, (letter) => letter.toUpperCase())
    const listed = this.inOtherCase(path, drive || '.')
    const differs = listed !== undefined && resolve(listed) !== resolve(path)
    return differs && this.workspace.kindOf(path) !== 'missing' ? listed : path
  }

  /** The text of a file; nothing if it is missing or cannot be read. */
  async read(path: string): Promise<string | undefined> {
    return this.kindOf(path) === 'file'
      ? this.workspace.read(path).catch(() => undefined)
      : undefined
  }

  /** The paths of all files under `folder`, ignored by Git or not, but for packages and Git's own. */
  under(folder: string, paths: string[] = [], seen = new Set<string>()): string[] {
    const identity = this.workspace.identityOf(folder)
    // A symbolic link may lead back up.
    if (seen.has(identity)) return paths
    seen.add(identity)
    for (const [name, kind] of this.entriesOf(folder) ?? []) {
      if (kind === 'file') paths.push(join(folder, name))
      else if (kind === 'folder' && !/^(node_modules|\.git)$/.test(name)) {
        this.under(join(folder, name), paths, seen)
      }
    }
    return paths
  }

  #find(
    path: string,
    from: string,
    pick: (entries: ReadonlyMap<string, PathKind>, name: string) => string | undefined,
  ): Found {
    let found: Found = { kind: 'folder', path: from }
    for (const step of stepsOf(from, path)) {
      if (step === '' || step === '..') {
        found = { kind: 'folder', path: join(found.path, step) }
        continue
      }
      if (found.kind !== 'folder') return { kind: 'missing', path }
      const entries = this.entriesOf(found.path)
      if (!entries) return { kind: this.workspace.kindOf(path), path }
      const name = pick(entries, step)
      if (name === undefined) return { kind: 'missing', path }
      found = { kind: entries.get(name)!, path: join(found.path, name) }
    }
    return found
  }
}

/** The names on the way to `path`. `relative` is slow, and most paths just go on from the folder. */
function stepsOf(from: string, path: string): string[] {
  const steps = sep === '/' && nameIn(from, path)?.split(sep)
  const isPlain = steps && steps.every((step) => !/^\.{0,2}$/.test(step))
  return isPlain ? steps : relative(from, path).split(sep)
}
