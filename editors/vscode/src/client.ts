import { basename } from 'node:path'
import type { About, ExtensionRequests } from '@tocsmith/language-server/internal'
import { window, workspace, type TextDocument } from 'vscode'
import { LanguageClient, ShowMessageNotification, TransportKind } from 'vscode-languageclient/node'
import type { DynamicFeature, StaticFeature } from 'vscode-languageclient/node'
import { everyDocument, markupDocuments } from './documents.js'
import { withoutDoubles } from './doubles.js'
import { asText } from './messages.js'

/** Rules can give any file an outline, so the server has to hear of them all. */
const synchronisation = /^textDocument\/did(Open|Change|Save|Close)$/

/** outline.ts provides these, under the editor's settings. */
const replaced = /^textDocument\/(documentSymbol|foldingRange)$/

/** The connection to the language server, which it starts. */
export class Client extends LanguageClient {
  constructor(module: string) {
    super(
      'tocsmith',
      'tocsmith',
      { module, transport: TransportKind.ipc },
      { documentSelector: everyDocument, middleware: withoutDoubles() },
    )
    // The server sends only warnings. They may quote a document, so they are shown as plain text.
    this.onNotification(ShowMessageNotification.type, ({ message }) => {
      void window.showWarningMessage(asText(message))
    })
  }

  /**
   * The library has one selector for all features. With it, "Rename Symbol" and the like would be
   * in the menu of every file.
   */
  override registerFeature(feature: StaticFeature | DynamicFeature<unknown>): void {
    const method = 'registrationType' in feature ? feature.registrationType.method : ''
    if (replaced.test(method)) return
    if (!synchronisation.test(method)) {
      const initialize = feature.initialize.bind(feature)
      feature.initialize = (capabilities) => initialize(capabilities, markupDocuments)
    }
    super.registerFeature(feature)
  }

  /** Send one of the extension's own requests. */
  async ask<Method extends keyof ExtensionRequests>(
    method: Method,
    document: TextDocument,
    params: Omit<ExtensionRequests[Method]['params'], keyof About>,
  ): Promise<ExtensionRequests[Method]['result'] | null> {
    const configuration = workspace.getConfiguration(undefined, document)
    const about: About = {
      textDocument: this.code2ProtocolConverter.asTextDocumentIdentifier(document),
      settings: {
        rules: configuration.get('tocsmith.rules'),
        regexpOutline: configuration.get('regexpOutline.headerRulesEachExt'),
      },
    }
    try {
      return await this.sendRequest(method, { ...about, ...params })
    } catch (error) {
      // A notification shows one line, and the whole path would push the reason out of it.
      const message = (error as Error).message.replace(document.fileName, () =>
        basename(document.fileName),
      )
      throw new Error(message, { cause: error })
    }
  }
}
