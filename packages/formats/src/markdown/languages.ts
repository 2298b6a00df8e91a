import type { Language } from '../format.js'

export const markdownLanguages: Language[] = []
