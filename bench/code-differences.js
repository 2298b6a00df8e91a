// The classes of difference between our outlines and Universal Ctags' tags; docs/code.md explains
// each. A test gets the tag or the entry, with its `lang`, its `source` line, and the file's
// `lines`, `entries` and `tags`. The first that holds names the class.
const isC = (lang) => lang === 'c' || lang === 'cpp'

/** The conditional directive that opens the branch in which `line` stands. */
function branchOf(lines, line) {
  for (let index = line - 2, depth = 0; index >= 0; index--) {
    if (/^\s*#\s*endif/.test(lines[index])) depth++
    else if (depth === 0 && /^\s*#\s*(if|el)/.test(lines[index])) return lines[index]
    else if (/^\s*#\s*if/.test(lines[index])) depth--
  }
  return ''
}

function isInHeredoc(lines, line) {
  let closer
  for (const text of lines.slice(0, line - 1)) {
    if (!closer) closer = /<<[-~]?['"]?([A-Z_]+)/.exec(text)?.[1]
    else if (text.trim() === closer) closer = undefined
  }
  return closer !== undefined
}

function definesLuaFunction(source, name) {
  const packed = source.replace(/\s/g, '')
  if (/function\s+[\w.:]+\s*\(/.test(source)) return true
  return /^\w/.test(name) && packed.includes(`${name}=function(`)
}

/** The line has the look of a definition of `name`, whatever the parser says. */
function looksDefined(source, name) {
  const rest = source.slice(source.indexOf(name) + name.length)
  const isCall = /^\s*(return|await|new)\b|=\s*$/.test(source.slice(0, source.indexOf(name)))
  return source.includes(name) && !isCall && /^(\s*[({<:=;]|\)\s+OF\()/.test(rest)
}

export const onlyCtags = {
  'variable or constant': ({ kind, lang, name, source }) =>
    /^(variable|constant|var|const|local|define)$/.test(kind) ||
    (lang === 'cpp' && kind === 'member' && source.includes(`::${name}`)),
  'macro without parameters': ({ kind, name, source }) =>
    kind === 'macro' && !source.includes(`${name}(`),
  'import or alias': ({ kind, lang }) =>
    /^(alias|packageName|unknown)$/.test(kind) || (lang === 'python' && kind === 'namespace'),
  'data or lambda': ({ lang, kind, name, source }) =>
    (lang === 'javascript' &&
      /^(property|class|field)$/.test(kind) &&
      !/^\s*class /.test(source)) ||
    (lang === 'python' && source.includes('= lambda')) ||
    (lang === 'json' && /^\d+$/.test(name)),
  'inside a C function': ({ lang, line, entries }) =>
    isC(lang) &&
    entries.some((each) => each.kind === 'function' && each.line < line && line <= each.endLine),
  'call of a macro': ({ lang, kind, name }) =>
    isC(lang) && /^(prototype|function)$/.test(kind) && /^[A-Z][A-Z\d]*_/.test(name),
  'dead branch or heredoc': ({ lang, lines, line }) =>
    /#\s*if (0|false)/.test(branchOf(lines, line)) || (lang === 'ruby' && isInHeredoc(lines, line)),
  'second name': ({ lang, kind, name, source, line, entries }) =>
    /^(__anon|[Aa]nonymous)/.test(name) ||
    (isC(lang) && source.includes(`typedef struct ${name}`)) ||
    (kind === 'accessor' && name.endsWith('=')) ||
    (name === 'exports' && entries.some((each) => each.line === line)) ||
    (lang === 'typescript' &&
      kind === 'property' &&
      /^\s*(private|public|protected) .*,$/.test(source)),
  'not a definition': ({ lang, kind, name, source }) =>
    (lang === 'lua' && !definesLuaFunction(source, name)) ||
    (lang === 'sh' && name.endsWith('=')) ||
    (lang === 'typescript' && (/^(this|return)$/.test(name) || /^[xb][\da-f_]+$/.test(name))) ||
    (lang === 'javascript' && source.includes(`${name} = (function`)) ||
    (isC(lang) && kind === 'typedef' && source.includes(`typedef ${name} (`)),
}

export const onlyOurs = {
  'comment heading': ({ kind }) => kind === 'heading',
  'group without a name': ({ kind, detail, text, children }) =>
    detail === 'anonymous' ||
    text.startsWith('class <<') ||
    (kind === 'object' && children.length > 0),
  'inside a function': ({ parents }) => parents.some(({ kind }) => kind === 'function'),
  'later branch': ({ lang, lines, line }) => isC(lang) && /#\s*el/.test(branchOf(lines, line)),
  'member that Ctags has no tag for': ({ lang, kind, source, parents }) =>
    kind === 'property' &&
    ((lang === 'csharp' && /\bthis\s*\[/.test(source)) ||
      (lang === 'python' && /^\s*\w+: [^=]+$/.test(source)) ||
      (lang === 'ruby' && source.includes('attr_writer')) ||
      (lang === 'rust' && parents.at(-2)?.detail === 'enum')),
  'missed by Ctags': ({ source, text }) => looksDefined(source, text),
}
