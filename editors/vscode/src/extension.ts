import type { ExtensionContext } from 'vscode'
import { Client } from './client.js'
import { provideLists } from './contents-list.js'
import { provideOutline } from './outline.js'
import { provideSectionCommands } from './section-commands.js'
import { SectionView } from './section-view.js'

let client: Client | undefined

export async function activate(context: ExtensionContext): Promise<void> {
  client = new Client(context.asAbsolutePath('server/main.mjs'))
  await client.start()
  const view = new SectionView(client)
  context.subscriptions.push(
    view,
    provideOutline(client),
    provideSectionCommands(view),
    provideLists(client),
  )
}

export async function deactivate(): Promise<void> {
  await client?.dispose()
}
