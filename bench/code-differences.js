export const onlyCtags = {
  'variable or constant': ({ kind }) => /^(variable|constant|var|const|local|define)$/.test(kind),
  'macro without parameters': ({ kind, name, source }) =>
    kind === 'macro' && !source.includes(`${name}(`),
  'invented name': ({ name }) => /^(__anon|Anonymous|anonymous)/.test(name),
  'import or alias': ({ kind, lang }) =>
    /^(alias|packageName|unknown|heredoc)$/.test(kind) ||
    (lang === 'python' && kind === 'namespace'),
  'array item': ({ lang, name }) => lang === 'json' && /^\d+$/.test(name),
}
export const onlyOurs = {}
