import { fork } from 'node:child_process'
import { once } from 'node:events'
import { expect, onTestFinished, test } from 'vitest'
import { createMessageConnection, IPCMessageReader, IPCMessageWriter } from 'vscode-jsonrpc/node'
import { bin } from '../../cli/test/project.js'

test('starts as VS Code starts it, and answers only between initialize and shutdown', async () => {
  const child = fork(bin, ['lsp', '--node-ipc', `--clientProcessId=${process.pid}`])
  onTestFinished(() => child.kill())
  const client = createMessageConnection(new IPCMessageReader(child), new IPCMessageWriter(child))
  client.listen()
  const textDocument = { uri: 'untitled:1', languageId: 'markdown', version: 1, text: '# Tea' }
  const symbols = () => client.sendRequest('textDocument/documentSymbol', { textDocument })

  await expect(symbols()).rejects.toMatchObject({ code: -32002 })
  await client.sendRequest('initialize', { processId: null, capabilities: {} })
  await client.sendNotification('textDocument/didOpen', { textDocument })
  expect(await symbols()).toMatchObject([{ name: 'Tea' }])
  await client.sendRequest('shutdown')
  await expect(symbols()).rejects.toMatchObject({ code: -32600 })
  child.disconnect()
  expect(await once(child, 'exit')).toEqual([0, null])
})
