import { vercelStegaCombine } from '@vercel/stega'

export const span = (text, ...marks) => ({ _type: 'span', text, marks })

/** A block with no `_key`, as imported content often is. Strings become plain spans. */
export const block = (style, ...children) => ({
  _type: 'block',
  style,
  markDefs: [],
  children: children.map((child) => (typeof child === 'string' ? span(child) : child)),
})

export const editInfo = { origin: 'sanity.io', href: '/studio/intent/edit/id=post' }

export const encoded = (text) => vercelStegaCombine(text, editInfo, false)

/** `value` as a preview may deliver it: every string encoded, except in the `_` fields. */
export const preview = (value) =>
  JSON.parse(JSON.stringify(value), (key, field) =>
    typeof field === 'string' && !key.startsWith('_') ? encoded(field) : field,
  )

export const flat = (toc) => toc.flatMap((entry) => [entry, ...flat(entry.children)])

export const ids = (toc) => flat(toc).map(({ id }) => id)
