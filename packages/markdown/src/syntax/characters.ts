export const TAB = 9
const LINE_FEED = 10
export const CARRIAGE_RETURN = 13
export const SPACE = 32
export const HASH = 35
export const DOLLAR = 36
export const LEFT_PARENTHESIS = 40
export const RIGHT_PARENTHESIS = 41
export const ASTERISK = 42
export const PLUS = 43
export const DASH = 45
export const DOT = 46
export const COLON = 58
export const LESS_THAN = 60
export const EQUALS = 61
export const GREATER_THAN = 62
export const LEFT_BRACKET = 91
export const BACKSLASH = 92
export const RIGHT_BRACKET = 93
export const UNDERSCORE = 95
export const BACKTICK = 96
export const LEFT_BRACE = 123
export const PIPE = 124
export const TILDE = 126

export function isSpace(code: number): boolean {
  return code === SPACE || code === TAB
}

export function isLineEnd(code: number): boolean {
  return code === LINE_FEED || code === CARRIAGE_RETURN
}

export function isLetter(code: number): boolean {
  return (code | 32) >= 97 && (code | 32) <= 122
}

export function isDigit(code: number): boolean {
  return code >= 48 && code <= 57
}

/** The offset after the run of `code` that starts at `at`. */
export function skipRun(text: string, at: number, code: number): number {
  while (at < text.length && text.charCodeAt(at) === code) at++
  return at
}

/** The offset after the spaces and tabs at `at`. */
export function skipSpace(text: string, at: number): number {
  while (at < text.length && isSpace(text.charCodeAt(at))) at++
  return at
}

/** The offset after the spaces, tabs and line ends at `at`. */
export function skipWhitespace(text: string, at: number): number {
  for (; at < text.length; at++) {
    const code = text.charCodeAt(at)
    if (!isSpace(code) && !isLineEnd(code)) break
  }
  return at
}

/** `end`, moved back over spaces and tabs, but not past `start`. */
export function trimSpace(text: string, start: number, end: number): number {
  while (end > start && isSpace(text.charCodeAt(end - 1))) end--
  return end
}

/** Whether only spaces and tabs stand between `at` and the end of its line. */
export function endsLine(text: string, at: number): boolean {
  at = skipSpace(text, at)
  return at === text.length || isLineEnd(text.charCodeAt(at))
}
