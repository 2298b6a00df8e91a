/** What `&name;` stands for, if it is one of HTML's named references. */
export type Entities = (name: string) => string | undefined

const common = new Map(
  Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: '\xa0' }),
)

/**
 * Call `read`, which must have no effects. The table of names is slow to load and seldom needed,
 * so it is loaded, and `read` called again, only if `read` asks for an uncommon name.
 */
export function withEntities<T>(read: (entities: Entities) => T): T | Promise<T> {
  let missed = false
  const result = read((name) => {
    missed ||= !common.has(name)
    return common.get(name)
  })
  return missed ? import('./all-entities.js').then(({ allEntities }) => read(allEntities)) : result
}

const reference = '&(?:#(\\d{1,7})|#[xX]([\\da-fA-F]{1,6})|([a-zA-Z][a-zA-Z\\d]{1,30}));'
const references = new RegExp(reference, 'g')
const referencesAndEscapes = new RegExp(`${reference}|\\\\[!-/:-@[-\`{-~]`, 'g')

/** `text` with its character references resolved, and under `escapes` its backslashes too. */
export function decode(text: string, entities: Entities, escapes = false): string {
  if (!text.includes('&') && !(escapes && text.includes('\\'))) return text
  return text.replace(
    escapes ? referencesAndEscapes : references,
    (whole, decimal?: string, hexadecimal?: string, name?: string) => {
      if (name) return entities(name) ?? whole
      if (!decimal && !hexadecimal) return whole.slice(1)
      return characterOf(decimal ? Number(decimal) : parseInt(hexadecimal!, 16))
    },
  )
}

function characterOf(code: number): string {
  const character = code > 0x10ffff ? '\0' : String.fromCodePoint(code)
  return /(?![\t\n\f\r])[\p{Cc}\p{Cs}\p{NChar}]/u.test(character) ? '\ufffd' : character
}
