import { commands, window, type Disposable } from 'vscode'

/** A command whose failure is shown in our words, without VS Code's frame around it. */
export function command<Args extends unknown[]>(
  name: string,
  run: (...args: Args) => Promise<void>,
): Disposable {
  return commands.registerCommand(`tocsmith.${name}`, (...args: Args) => run(...args).catch(fail))
}

export function fail(error: Error): void {
  void window.showErrorMessage(asText(`tocsmith: ${error.message}`))
}

export function warn(message: string): void {
  void window.showWarningMessage(asText(`tocsmith: ${message}`))
}

export function inform(message: string): void {
  void window.showInformationMessage(asText(`tocsmith: ${message}`))
}

/** A message may quote a title, and VS Code would make a link, even to a command, of `[a](b)`. */
export function asText(message: string): string {
  return message.replaceAll('](', ']\u200b(')
}
