// The script that takes a reader on from an old address, and the element that carries it.
import { posix } from 'node:path'
import { toHref } from '@tocsmith/core/adapter'

/** On the `<script>` of each page that has one. Its value is the page's `Forwards`. */
export const MARK = 'data-tocsmith-redirects'

/** Also there if the whole page is a stub. */
export const STUB_MARK = 'data-stub'

/** Where a page sends its readers. Each URL is relative to the page's file. */
export interface Forwards {
  /** By decoded ID. */
  anchors: [id: string, url: string][]
  /** For a stub: where all others go, with their fragment unless this has its own. */
  page?: string
}

// It is the same on every page, so one hash allows it under a content security policy. It has no
// "<" or "&", which XHTML would misread, and it is one line, so that the page's lines keep their numbers.
const code = `(() => {
  const { dataset } = document.currentScript;
  const [anchors, page, isIndex] = JSON.parse(dataset.tocsmithRedirects);
  const isStub = 'stub' in dataset;
  const path = location.pathname;
  const file = isIndex ? path.replace(/(\\/(index(\\.html?)?)?)?$/, '/') : path.replace(/\\/$/, '');
  const has = (id) => document.getElementById(id) || [...document.getElementsByName(id)].some((each) => each.localName === 'a');
  const go = () => {
    if (location.pathname !== path) return;
    const written = location.hash.slice(1);
    let id = written;
    try { id = decodeURIComponent(written); } catch {}
    if (has(written) || has(id)) return;
    const own = new Map(anchors).get(id);
    const to = own || page;
    if (!to) return;
    const url = new URL(location.href);
    if (to[0] !== '#') url.pathname = file;
    const next = new URL(to, url);
    next.search = location.search;
    if (!own) next.hash = next.hash || location.hash;
    location.replace(next);
  };
  addEventListener('hashchange', go);
  if (isStub || document.readyState !== 'loading') go();
  else addEventListener('DOMContentLoaded', go);
})();`.replace(/\n\s*/g, ' ')

const banner = '// Written by "tocsmith anchors apply".\n'

/** The text of the script as a file of its own. */
export const scriptFile = `${banner}${code}\n`

export function isScriptFile(text: string): boolean {
  return text.startsWith(banner.trimEnd())
}

/** The `<script>` for the page called `name`. `external` names the script's file, if it has one. */
export function scriptElement(
  name: string,
  { anchors, page = '' }: Forwards,
  { external, isStub }: { external?: string; isStub?: boolean },
): string {
  const isIndex = /(^|\/)index\.html?$/.test(name)
  const pairs = anchors.map((pair) => `[${pair.map(toInertJson).join()}]`)
  const data = `${MARK}='[[${pairs.join()}],${toInertJson(page)},${isIndex}]'`
  const attributes = isStub ? `${data} ${STUB_MARK}=""` : data
  return external === undefined
    ? `<script ${attributes}>${code}</script>`
    : `<script src="${relativeUrl(name, external)}" ${attributes}></script>`
}

/** A JSON string that means nothing to HTML or a template engine, and that any encoding can hold. */
function toInertJson(text: string): string {
  const escape = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`
  return `"${text.replace(/[^\w ./#%:~-]/g, escape)}"`
}

/**
 * The URL of `to` from the file `from`, both decoded and from the site's root. It starts with a dot,
 * so no name can pass for a scheme.
 */
export function relativeUrl(from: string, to: string): string {
  const cut = to.lastIndexOf('/') + 1
  const way = posix.relative(posix.dirname(`/${from}`), `/${to.slice(0, cut)}`)
  const steps = [...(way ? way.split('/') : []), to.slice(cut)]
  if (steps[0] !== '..') steps.unshift('.')
  return steps.map(encodeURIComponent).join('/')
}

/** `#id` for a URL, or nothing for no ID. */
export function fragmentOf(id: string): string {
  return id && toHref(id).replace(/[{}]/g, encodeURIComponent)
}
