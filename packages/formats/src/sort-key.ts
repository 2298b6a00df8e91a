/** The same on every machine, as a locale's order is not. `É` goes with `E`, and 9 before 10. */
export function sortKey(title: string, ignoreCase: boolean): string {
  const text = (ignoreCase ? title.toLowerCase() : title).normalize('NFD')
  const plain = text.replace(/[\u0300-\u036f]/g, '').replace(/\d+/g, (run) => run.padStart(20, '0'))
  return `${plain}\0${text}`
}
