// Marks the sidebar's link to the section in view. The site works without it.
const links = [...document.querySelectorAll('aside a')]
const targetOf = (link) => document.getElementById(decodeURIComponent(link.hash.slice(1)))

function mark() {
  const atEnd = scrollY > 0 && scrollY + innerHeight >= document.documentElement.scrollHeight - 1
  const passed = links.filter((link) => targetOf(link).getBoundingClientRect().top < 120)
  // The last sections cannot reach the top, so there the link that was followed decides.
  const chosen = links.slice(passed.length).find((link) => link.hash === location.hash)
  const current = atEnd ? (chosen ?? links.at(-1)) : (passed.at(-1) ?? links[0])
  for (const link of links) link.ariaCurrent = link === current ? 'location' : null
}

addEventListener('scroll', mark, { passive: true })
addEventListener('hashchange', mark)
mark()
