// The Liquid that Jekyll's authors write in a link's destination.
import { asText, at, type Table } from './config/values.js'
import type { SourceLink } from './profile.js'

const fileTag = /^\{%-?\s*(link|post_url)\s+([^{]+?)\s*-?%\}/
const filtered =
  /^\{\{-?\s*(["'])(.*?)\1\s*(?:\|\s*(?:relative_url|absolute_url|prepend:\s*site\.(?:baseurl|url))\s*)+-?\}\}/
const base = /^(?:\{\{-?\s*site\.(?:baseurl|url|github\.url)\s*-?\}\})+\/?/
const setting = /\{\{-?\s*site\.([\w.]+)\s*-?\}\}/g

/** `via` is `link`, `post_url`, or `base` for whatever puts the site's base first. */
export function expandTags(
  written: string,
  options: Table,
): Pick<SourceLink, 'url' | 'via'> | undefined {
  const prefix = base.exec(written)?.[0] ?? ''
  const hasBase = /baseurl|github/.test(prefix)
  const rest = written
    .slice(prefix.length)
    .replace(setting, (tag, keys: string) => asText(at(options, keys)) ?? tag)

  const [tag, name, path] = fileTag.exec(rest) ?? []
  const [filter, , inside = ''] = filtered.exec(rest) ?? []
  let link: Pick<SourceLink, 'url' | 'via'> = { url: rest }
  if (tag) link = { url: path + rest.slice(tag.length), via: name }
  else if (filter)
    link = { url: inside.replace(/^(?!\/|\w+:)/, '/') + rest.slice(filter.length), via: 'base' }
  else if (prefix) link = { url: `/${rest}`, via: hasBase ? 'base' : undefined }
  return /\{[{%]/.test(link.url) ? undefined : link
}
