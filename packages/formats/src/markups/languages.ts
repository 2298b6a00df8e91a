import type { Language } from '../format.js'

export const markupLanguages: Language[] = []
