import { ErrorCodes, Message, type Connection, type MessageStrategy } from 'vscode-languageserver'
import type { MessageWriter, ResponseMessage } from 'vscode-languageserver'
import { createConnection, StreamMessageWriter } from 'vscode-languageserver/node'
import { IPCMessageReader, IPCMessageWriter } from 'vscode-languageserver/node'

/** The way to the editor: two streams, or the channel of a process that Node has forked. */
export type Channel = { input?: NodeJS.ReadableStream; output?: NodeJS.WritableStream } | 'node-ipc'

/** The process ends when the editor closes the channel. */
export function connect(channel: Channel): Connection {
  if (channel === 'node-ipc') {
    process.on('disconnect', () => process.exit())
    const writer = new IPCMessageWriter(process)
    const messageStrategy = lifecycle(writer)
    return createConnection(new IPCMessageReader(process), writer, { messageStrategy })
  }
  const { input = process.stdin, output = process.stdout } = channel
  const writer = new StreamMessageWriter(output)
  // The library takes a stream beside a writer, although its types do not say so.
  return createConnection(input, writer as never, { messageStrategy: lifecycle(writer) })
}

const refusals = {
  new: { code: ErrorCodes.ServerNotInitialized, message: 'send "initialize" first' },
  ended: { code: ErrorCodes.InvalidRequest, message: 'the server has been shut down' },
}

/** Before `initialize` and after `shutdown`, requests are refused and only `exit` is heard. */
function lifecycle(writer: MessageWriter): MessageStrategy {
  let state: 'new' | 'running' | 'ended' = 'new'
  return {
    handleMessage(message, next) {
      if (Message.isResponse(message)) return next(message)
      const { method } = message as { method?: string }
      if (state === 'new' && method === 'initialize') state = 'running'
      if (state === 'running' || method === 'exit') {
        if (method === 'shutdown') state = 'ended'
        return next(message)
      }
      if (!Message.isRequest(message)) return undefined
      const response: ResponseMessage = { jsonrpc: '2.0', id: message.id, error: refusals[state] }
      return writer.write(response)
    },
  }
}
