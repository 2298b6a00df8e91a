import { Disposable, workspace } from 'vscode'

/** Calls `listener` when the sections of a document may have changed, although its text has not. */
export function onRulesChange(listener: () => void): Disposable {
  const watcher = workspace.createFileSystemWatcher('**/tocsmith.config.json')
  return Disposable.from(
    watcher,
    watcher.onDidCreate(listener),
    watcher.onDidChange(listener),
    watcher.onDidDelete(listener),
    // The configuration may name rule files, under any name.
    workspace.onDidSaveTextDocument(({ languageId }) => {
      if (/^jsonc?$/.test(languageId)) listener()
    }),
    workspace.onDidChangeConfiguration((change) => {
      if (['tocsmith', 'regexpOutline'].some((name) => change.affectsConfiguration(name)))
        listener()
    }),
  )
}
