import { updateToc } from '@tocsmith/formats'
import { planUpdate } from '@tocsmith/formats/internal'
import { applySplices } from '@tocsmith/text'
import { describe, expect, test } from 'vitest'
import { planHtmlAfterEdit } from '../src/update/html.js'

test('adds IDs and fills the markers, once', async () => {
  const options = { path: 'a.html', ordered: true, title: 'A & B', minDepth: 2 }
  const result = updateToc('<H1>T</H1>\r\n<!-- toc -->\r\n<h2 class=a>A</h2>', options)
  expect(result).toBe(
    '<H1 id="t">T</H1>\r\n<!-- toc --><nav class="toc" aria-label="A &amp; B">' +
      '<p class="toc-title">A &amp; B</p><ol><li><a href="#a">A</a></li></ol></nav>' +
      '<!-- tocstop -->\r\n<h2 id="a" class=a>A</h2>',
  )
  expect(await planUpdate(result, options)).toEqual({ splices: [], status: 'placed' })
})

test("keeps the list's title until it is told otherwise", () => {
  const page = '<!-- toc --><h2>A</h2>'
  const titled = updateToc(page, { lang: 'html', title: 'In <this> page' })
  expect(updateToc(titled, { lang: 'html' })).toBe(titled)
  expect(updateToc(titled, { lang: 'html', title: '' })).toBe(updateToc(page, { lang: 'html' }))
})

test('adds IDs to a page with no markers, and inserts none', () => {
  expect(updateToc('<h2>🎉</h2>', { lang: 'html', insert: true })).toBe('<h2 id="section">🎉</h2>')
})

test('obeys DOCTOC SKIP', async () => {
  const plan = await planUpdate('<!-- DOCTOC SKIP --><h2>A</h2>', { lang: 'html' })
  expect(plan).toEqual({ splices: [], status: 'skipped' })
})

test('names the file and line of a marker that closes nothing', async () => {
  await expect(planUpdate('\n<!-- tocstop -->', { path: 'a.htm' })).rejects.toThrow(/^a\.htm:2: /)
})

const plan = (source, options, context) => planUpdate(source, { lang: 'html', ...options }, context)
const update = (source, options) => updateToc(source, { lang: 'html', ...options })

describe('templates', () => {
  test.each([
    '{% include "box.html" %}',
    '{{ .Title }}',
    '{{#each posts}}{{/each}}',
    '{# note #}',
    '<%= title %>',
    '<?php echo $title;',
    '<?= $title ?>',
    '<p v-if="a > b">x</p>',
    '<a href="{{ url }}">x</a>',
    '<title>{{ title }}</title>',
    '<pre>a</pre>{{ b }}',
  ])('leaves a page with %s alone when nobody named it', async (tag) => {
    const planned = await plan(`<h2>Tea</h2>${tag}`, {}, { unasked: true })
    expect(planned).toEqual({ splices: [], status: 'template' })
  })

  test.each([
    '<pre class=x>{% if a %}</pre><CODE>{{ b }}</CODE>',
    '<script>let a = `{{ b }}`</script><style>@media print{#a{b:c}}</style>',
    '<!-- {{ a }} --><textarea>{{ b }}</textarea><template><p v-if=a>{{ c }}</template>',
    '<meta name=description content="On {{ a }}"><button data-copy="{{ b }}">',
    '<p>\\(\\frac{{a}}{b}\\)</p>',
    '<p title="the v-if sign">Use v-if, &lt;%= a %&gt; or {{ alone</p>',
    '<?xml version="1.0"?>',
  ])('takes a page with %s for a finished one', async (part) => {
    const planned = await plan(`${part}<h2>Tea</h2>`, {}, { unasked: true })
    expect(planned).toEqual({ splices: [expect.anything()], status: 'placed' })
  })

  test.each([
    ['{{ "<h3>Offers</h3>"|safe }}', 'inside a template tag'],
    ['<?php echo "<h2>Hi</h2>" ?>', 'inside a template tag'],
    ['<h2>{{ post.title }}</h2>', 'fills in'],
    ['<h2 id="own">By <%= name %></h2>', 'fills in'],
    ['<h2 v-text="title">Title</h2>', 'fills in'],
    ['<h2 {% if a %}id="prices"{% endif %}>Rates</h2>', 'may set'],
    ['<h2{{ attributes }}>Rates</h2>', 'may set'],
    ['<h2 <?php if ($a > 1) echo "id=b" ?>>Rates</h2>', 'may set'],
    ['<h2 id="a-{{ b }}">Rates</h2>', 'may set'],
    ['<h2 id=a{{ b }}>Rates</h2>', 'may set'],
    ['<h2 :id="a">Rates</h2>', 'may set'],
    ['<section id="{{ a }}"><h2>Rates</h2></section>', 'may set'],
    ['{% for a in b %}{% if a %}{% endif %}<h2>Item</h2>{% endfor %}', 'may repeat'],
    ['{{- range .Pages }}{{ with .A }}{{ end }}<h2>Item</h2>{{ end -}}', 'may repeat'],
    ['{{#each a}}<h2>Item</h2>{{/each}}', 'may repeat'],
    ['<% a.each do |b| %><h2>Item</h2><% end %>', 'may repeat'],
    ['<?php foreach ($a as $b) { ?><h2>Item</h2><?php } ?>', 'may repeat'],
    ['<div v-for="a in b"><h2>Item</h2></div>', 'may repeat'],
    ['{% if a %}<h2 id="own">Sale</h2>{% endif %}', 'may leave'],
  ])('gives no ID and no entry for %s, and says so', async (part, reason) => {
    const source = `<!-- toc -->\n${part}\n<h2 class="{{ a }}">Tea</h2>`
    const list = '<nav class="toc" aria-label="Table of contents"><ul><li><a href="#tea">Tea</a>'
    const result = `<!-- toc -->${list}</li></ul></nav><!-- tocstop -->\n${part}\n<h2 id="tea" class="{{ a }}">Tea</h2>`
    expect(update(source)).toBe(result)
    expect(update(result)).toBe(result)
    const { warnings } = await plan(source)
    expect(warnings).toEqual([{ line: 2, message: expect.stringContaining(reason) }])
  })

  test('leaves a list that holds template tags', async () => {
    const list = '<ul>{% for a in b %}<li><a href="#{{ a }}">A</a></li>{% endfor %}</ul>'
    const planned = await plan(`<!-- toc -->${list}<!-- tocstop --><h2 id=a>A</h2>`)
    expect(planned).toMatchObject({ splices: [], warnings: [{ message: /left as it is/ }] })
  })

  test('keeps escaped braces escaped in a list', () => {
    const result = update('<!-- toc --><h2>The &#123;% if %} and &#123;{ a }} tags</h2>')
    expect(result).not.toMatch(/\{[{%]/)
    expect(update(result)).toBe(result)
  })

  test('takes bare braces in a list as up to date only while the title has them too', () => {
    const page = (brace) =>
      '<!-- toc --><nav class="toc" aria-label="Table of contents"><ul><li><a href="#a">' +
      `<code>{{ a }}</code></a></li></ul></nav><!-- tocstop --><h2 id=a><code>${brace}{ a }}</code></h2>`
    expect(update(page('{'))).toBe(page('{'))
    expect(update(page('&#123;'))).not.toContain('{{')
  })
})

describe('a list that is there', () => {
  const headings = '<h2 id=a>A</h2><h3 id=é>E</h3><h2 id=b>B</h2>'
  const page = (list, rest = headings) => `<!-- toc -->\n${list}\n<!-- tocstop -->${rest}`
  const kept = `<ol class="menu">
  <li class=top><a class="link" href="#a">My <b>words</b></a>: more
    <ul class="sub">
      <li><a href="#%C3%A9">E</a></li>
    </ul>
  </li>
  <li><a href='#b'>B</a></li>
</ol>`

  test.each([
    kept,
    '<UL><LI><A HREF=#a>A</A></LI><UL><LI><A HREF=#é>E</A></UL><LI><A HREF=#b>B</A></UL>',
    '<div><b>Here</b><ul><li>1. <a href=#a>A</a><ul><li><a href=#é>E</a></ul><li><a href=#b>B</a></ul></div>',
  ])('is up to date in any markup: %s', (list) => {
    expect(update(page(list))).toBe(page(list))
  })

  test('keeps its markup and its words through an update', () => {
    const rest = '<h2 id=a>A</h2><h3 id=é>E</h3><h4 id=f>F</h4><h2 id=c>C</h2>'
    const expected = `<ol class="menu">
  <li class=top><a class="link" href="#a">My <b>words</b></a>: more
    <ul class="sub">
      <li><a href="#%C3%A9">E</a>
        <ul>
          <li><a href="#f">F</a></li>
        </ul>
      </li>
    </ul>
  </li>
  <li class="top"><a class="link" href="#c">C</a></li>
</ol>`
    expect(update(page(kept, rest))).toBe(page(expected, rest))
    expect(update(page(expected, rest))).toBe(page(expected, rest))
  })

  test('is stale in the wrong order or nesting', () => {
    const list = (...ids) =>
      `<ul>${ids.map((id) => `<li><a href="#${id}">x</a></li>`).join('')}</ul>`
    const flat = '<h2 id=a>A</h2><h2 id=b>B</h2>'
    expect(update(page(list('b', 'a'), flat))).toBe(page(list('a', 'b'), flat))
    expect(update(page(list('a', 'é', 'b')))).toContain('x</a><ul><li><a href="#é">')
  })

  test('keeps its tags and numbers unless an option says otherwise', () => {
    const style = { ordered: true, numbered: true }
    const written = update(`<!-- toc -->${headings}`, style)
    expect(update(written)).toBe(written)
    expect(update(`${written}<h2>C</h2>`)).toBe(update(`<!-- toc -->${headings}<h2>C</h2>`, style))
    expect(update(written, { ordered: false, numbered: false })).toBe(
      update(`<!-- toc -->${headings}`),
    )
    expect(update(page(kept), { ordered: false })).toBe(page(kept.replaceAll('ol', 'ul')))
  })

  test('is refused by name when it nests too deep', () => {
    const list = '<ul><li><a href=#a>A</a>'.repeat(2000) + '</li></ul>'.repeat(2000)
    expect(() => update(page(list))).toThrow('outline depth limit')
  })

  test('counts on in a list that is numbered by hand', () => {
    const list = '<ul><li><a href="#b">1. B</a></li></ul>'
    expect(update(page(list, '<h2 id=a>A</h2><h2 id=b>B</h2>'))).toContain('"#b">2. B<')
  })

  test('follows a new title if it is our own, however it is laid out', () => {
    const laidOut = update(`<!-- toc -->${headings}`).replaceAll('<li>', '\n  <li>')
    expect(update(laidOut)).toBe(laidOut)
    expect(update(laidOut.replace('B</h2>', 'C</h2>'))).toBe(laidOut.replaceAll('>B<', '>C<'))
  })

  test('keeps its depth after an edit, and follows a title that it showed', () => {
    const list = '<ul><li><a href="#a">Mine</a></li><li><a href="#b">B</a></li></ul>'
    const after = page(list, headings.replace('>A<', '>X<').replace('>B<', '>Y<'))
    const { splices } = planHtmlAfterEdit(page(list), after, { lang: 'html' })
    expect(applySplices(after, splices)).toBe(after.replace('>B<', '>Y<'))
  })
})

test('warns when it writes a list under a <base>', async () => {
  const { warnings } = await plan('\n<base href="/"><!-- toc --><h2>Tea</h2>')
  expect(warnings).toEqual([{ line: 2, message: expect.stringContaining('<base href>') }])
  expect((await plan('<base href="/"><h2>Tea</h2>')).warnings).toBeUndefined()
})
