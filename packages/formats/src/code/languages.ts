import type { Language } from '../format.js'

export const codeLanguages: Language[] = []
