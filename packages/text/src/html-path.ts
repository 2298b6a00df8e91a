/** Whether a host serves the file at `path` as HTML or XHTML. */
export function isHtmlPath(path: string): boolean {
  return /\.(x?html|htm)$/i.test(path)
}

export function isXhtmlPath(path: string): boolean {
  return /\.xhtml$/i.test(path)
}
