// What we use of Eleventy 3. The types are our own, so that they compile without it.

/** The `this` of a filter or a transform. */
export interface TemplateContext {
  page?: { inputPath: string; outputPath: string | false }
}

export interface BuildEnd {
  directories: { output: string }
  runMode: string
  outputMode: string
}

/** What Eleventy gives to a plugin. */
export interface EleventyConfig {
  pathPrefix: string
  logger: {
    logWithOptions(entry: { message: string; prefix: string; type?: string; force?: boolean }): void
  }
  addFilter(name: string, filter: (this: TemplateContext, ...values: unknown[]) => string): void
  addTransform(name: string, transform: (this: TemplateContext, content: string) => string): void
  on(event: 'eleventy.after', listener: (end: BuildEnd) => Promise<void>): void
}
