import { evaluate, parse } from 'groq-js'
import { dataset } from './dataset.js'

/** Answers GROQ from a local dataset, through the same `fetch` as @sanity/client. */
export const client = {
  async fetch(query, params) {
    const result = await evaluate(parse(query), { dataset, params })
    return result.get()
  },
}
