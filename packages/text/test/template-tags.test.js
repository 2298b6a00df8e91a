import { findTemplateTags, hasTemplateTag } from '@tocsmith/text'
import { expect, test } from 'vitest'

const tagsOf = (text) => findTemplateTags(text).map(({ start, end }) => text.slice(start, end))

test('finds the tags of each template language, whatever they hold', () => {
  const tags = [
    '{{ a }}',
    '{% if "<b>" %}',
    '{{< c d="}}" >}}',
    '{{% e %}}',
    '{{{ f }}}',
    '<%= g %>',
    '<?php h ?>',
  ]
  expect(tagsOf(tags.join(' and '))).toEqual(tags)
})

test('takes an opener that is never closed for text', () => {
  expect(tagsOf('{% a {{ b }} {c}')).toEqual(['{{ b }}'])
  expect(hasTemplateTag('{{ <% {%'.repeat(50_000))).toBe(false)
})
