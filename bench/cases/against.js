// `tocsmith check --against` on 5,000 pages, beside `check` alone.
import { compare, target } from '../measure.js'
import { lay, node, run, tocsmith } from '../process.js'

const PAGES = 5000
const SECTIONS = 8

/** Forty words that hardly any other section has in this order. */
function prose(seed) {
  let state = seed + 1
  const word = () => ((state = (state * 48_271) % 2_147_483_647) % 20_000).toString(36)
  return Array.from({ length: 40 }, word).join(' ')
}

const markdown = {
  extension: 'md',
  section: (title, text, link) => `## ${title}\n\n${text} [next](${link})\n\n`,
}
const html = {
  extension: 'html',
  section: (title, text, link) =>
    `<h2 id="${title.toLowerCase().replace(' ', '-')}">${title}</h2>\n<p>${text} <a href="${link}">next</a></p>\n`,
}

/** One page in `reworded` has another title for its last section, and each page ends in `footer`. */
function pages({ extension, section }, { reworded = Infinity, footer = '' } = {}) {
  const nameOf = (page) => `${page % 50}/${page % PAGES}.${extension}`
  return Array.from({ length: PAGES }, (_, page) => {
    const sections = Array.from({ length: SECTIONS }, (_, part) => {
      const isReworded = part === SECTIONS - 1 && (page + 1) % reworded === 0
      const link = `../${nameOf(page + 1)}#part-0`
      return section(
        isReworded ? 'Last words' : `Part ${part}`,
        prose(page * SECTIONS + part),
        link,
      )
    })
    return { name: nameOf(page), contents: sections.join('') + footer }
  })
}

async function measure(title, folder, against, lost) {
  const check = (...flags) => node([tocsmith, 'check', folder, '--json', ...flags], [0, 1])
  const found = JSON.parse(check('--against', against).stdout).filter((row) => row.suggestion)
  if (found.length !== lost) throw new Error(`${found.length} proposals, not ${lost}`)
  const times = await compare(
    title,
    { check: () => check(), 'check --against': () => check('--against', against) },
    { rounds: 5, warmUp: 0 },
  )
  target('time', times['check --against'] / times.check, { atMost: 3 })
}

const git = (...args) =>
  run(['git', '-c', 'user.name=a', '-c', 'user.email=a@example.org', ...args])

lay('docs', pages(markdown))
git('init', '-q')
git('add', 'docs')
git('commit', '-qm', 'Publish')
git('gc', '-q')

lay('docs', pages(markdown, { reworded: 100 }))
await measure('5,000 Markdown pages against a revision, 50 reworded', 'docs', 'HEAD', 50)
lay('docs', pages(markdown, { reworded: 1 }))
await measure('The same, all reworded', 'docs', 'HEAD', PAGES)

lay('old', pages(html))
lay('dist', pages(html, { reworded: 100, footer: '<footer>Built today</footer>' }))
await measure('5,000 built pages against a folder, all changed, 50 reworded', 'dist', 'old', 50)
