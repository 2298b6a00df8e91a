// The component's script in the browser.
import { followToc } from '@tocsmith/dom-toc'

/** Make each of the component's lists follow the reader, on this page and on those to come. */
export function followLists(): void {
  let stops: (() => void)[] = []
  function start(): void {
    const lists = document.querySelectorAll<HTMLElement>('nav[data-follow-toc]')
    stops = Array.from(lists, (nav) => followToc(nav, JSON.parse(nav.dataset.followToc!)))
  }
  start()
  // Astro's ClientRouter changes the page, and runs no script twice.
  document.addEventListener('astro:before-swap', () => stops.forEach((stop) => stop()))
  document.addEventListener('astro:after-swap', start)
}
