import { decodeHTMLStrict } from 'entities/decode'
import type { Entities } from './entities.js'

export const allEntities: Entities = (name) => {
  const value = decodeHTMLStrict(`&${name};`)
  return value === `&${name};` ? undefined : value
}
