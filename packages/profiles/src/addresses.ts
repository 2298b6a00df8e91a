// How profiles put addresses together, and take them apart.
import { posix } from 'node:path'

export const markdownEnding = /\.(?:mdx?|markdown|mdown|mkdn?)$/i

/** The address that `parts` spell. It ends in a slash if the last part does. */
export function toAddress(...parts: string[]): string {
  return posix.join('/', ...parts)
}

export function withoutEnding(name: string): string {
  return name.slice(0, name.length - posix.extname(name).length)
}

/** The rest of `address`, from the slash, if it is `folder` or lies in it. */
export function addressIn(folder: string, address: string): string | undefined {
  const top = toAddress(folder, '/')
  return `${address}/`.startsWith(top) ? address.slice(top.length - 1) || '/' : undefined
}

/** The path of a site's public address, between slashes. */
export function baseOf(url = ''): string {
  return toAddress(url.replace(/^(?:\w+:)?\/\/[^/]*/, ''), '/')
}

/** Whether `address` names a picture, a feed or another file that is no page. */
export function isAsset(address: string): boolean {
  return /\.(?!html?$|mdx?$)[a-z][a-z\d]{1,10}$/i.test(address)
}

/** `pattern` with each `:name` filled in. A name that `values` lacks stays. */
export function fillIn(pattern: string, values: Record<string, string | undefined>): string {
  // `:year_x` is `:year`, then `_x`.
  const names = Object.keys(values).sort((a, b) => b.length - a.length)
  const token = new RegExp(`:(${names.join('|')})(?![a-z])`, 'g')
  return pattern.replace(token, (all, name: string) => values[name] ?? all)
}

/** The day as its author wrote it, whatever the time zone. */
export function dayOf(date: unknown): { year: string; month: string; day: string } | undefined {
  const text = date instanceof Date ? date.toISOString() : String(date)
  const [, year, month, day] = /^(\d{4})-(\d\d?)-(\d\d?)/.exec(text) ?? []
  return year ? { year, month: month!.padStart(2, '0'), day: day!.padStart(2, '0') } : undefined
}
