// Generated HTML, from tidy to broken.
import fc from 'fast-check'

const names = `h1 h2 h2 h3 H2 h4 div section article p p ul ol li dl dt dd a b em span code sup pre
  table tbody thead tr td th caption colgroup select option optgroup button form template svg math
  g title desc mi script style textarea noscript ruby rt object dialog main html head body x-y
  span span code section a nav use image foreignObject iframe frameset xmp nobr font`
const voids = 'br hr img input col meta link source frame'
const attributes = [
  ...Array(8).fill(''),
  ' id="tea"',
  " id='Pot'",
  ' ID=tea-1',
  ' id=""',
  ' id',
  ' name=milk',
  ' href="#tea"',
  ' hidden',
  ' class="x"',
  ' class="x"',
  ' src=a&amp;b srcset="c 1x, d,e"',
  ' xlink:href="#x" rel=icon',
  ' type=hidden color=red',
  ' class=a/',
  ' class=',
  ' title="a>b" title=c',
  ' alt="&amp;&copy=1"',
  ' role=heading',
  ' a="b"c',
  ' ="x>"',
  '/',
]
const texts = [
  'Tea',
  'Tea',
  'Milk',
  ' ',
  '\n',
  '\r\n',
  'a < b',
  '&lt;b&gt;',
  '&nbsp;',
  '&#x1F331',
  '¶',
]
const oddities = [
  '<!-- <h2>No</h2> -->',
  '<!-->',
  '<!--',
  '-->',
  '<![CDATA[x]]>',
  '<?x?>',
  '<!--->',
  '--!>',
  '</',
  '</ x>',
  '</p a=">">',
  '<script>',
  '<plaintext>',
  '&#32;',
  '<a href="',
  '</>',
  '<h2',
  '\0',
  '<!doctype html>',
]
const plainRuns = [
  '<a class="x" href="a&amp;b" title="t"><code><span class="x">href="no"</span></code></a> ',
  '<p>Tea <em><strong>x</strong></em> <a href="#p">y</a></p>',
  '<ul><li><a href="#l">x</a></li> <li class="x"><p><a href="#m">y</a></p></li></ul>',
  '<li><span>x</span></li>',
  '<a accesskey="p" title="x href=" href="#k" target="_top" rel="next">x</a>',
  '<dl><dt><acronym>x</acronym></dt> <dd><p><a href="#d">y</a></p><pre>\nz</pre></dd></dl>',
  '<dd><a href="#e">y</a></dd>',
  '<table><tbody><tr> <th scope="row">x</th><td><p><a href="#c">y</a></p></td></tr> </tbody></table>',
  '<tr><td align="left"><a href="#r">y</a></td></tr><tr><td>y</td>z</tr>',
  '<pre class="x"><code>x</code></pre>',
  '<section id="s"><div><p>x</p></div><h2>Tea</h2></section>',
]
const doctypes = [
  '',
  '\ufeff',
  '<!doctype html>',
  '<!DOCTYPE html>\n<html lang="en">\n<head>\n<title>T</title>\n</head>\n<body>',
  '<?xml version="1.0"?><!DOCTYPE html PUBLIC "-//W3C//DTD XHTML 1.0 Strict//EN" "x">',
  '<!DOCTYPE HTML PUBLIC "-//W3C//DTD HTML 4.01 Transitional//EN">',
]

const word = (list) => fc.constantFrom(...list.trim().split(/\s+/))
const attribute = fc.constantFrom(...attributes)

function markup({ sloppy }) {
  const usual = sloppy ? attribute : fc.constantFrom(...attributes.slice(0, -7))
  const { nodes } = fc.letrec((tie) => ({
    nodes: fc.array(tie('node'), { maxLength: 4 }).map((parts) => parts.join('')),
    node: fc.oneof(
      { maxDepth: 4, depthIdentifier: 'node' },
      { weight: 8, arbitrary: fc.constantFrom(...texts) },
      { weight: 2, arbitrary: fc.tuple(word(voids), usual).map(([n, a]) => `<${n}${a}>`) },
      { weight: sloppy ? 1 : 0, arbitrary: fc.constantFrom(...oddities) },
      { weight: 1, arbitrary: word(sloppy ? names : 'p').map((name) => `</${name}>`) },
      { weight: 2, arbitrary: tie('table') },
      { weight: 4, arbitrary: fc.constantFrom(...plainRuns) },
      {
        weight: 20,
        arbitrary: fc
          .tuple(word(names), usual, tie('nodes'), fc.nat(sloppy ? 2 : 9))
          .map(([name, extra, inside, closed]) => {
            return `<${name}${extra}>${inside}${closed ? `</${name}>` : ''}`
          }),
      },
    ),
    table: fc
      .array(
        fc.tuple(word('<tr><td> <td> <th> </td> </tr> <tbody> <col> <caption>'), tie('node')),
        {
          maxLength: 3,
        },
      )
      .map((cells) => `<table><tr><td>${cells.flat().join('')}</table>`),
  }))
  return fc.tuple(fc.constantFrom(...doctypes), nodes).map((parts) => parts.join(''))
}

export const soup = fc.oneof(markup({ sloppy: false }), markup({ sloppy: true }))
