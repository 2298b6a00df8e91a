// What we use of Astro 5 and later. The types are our own, so that they compile without it.

export interface Logger {
  info(message: string): void
  warn(message: string): void
}

export interface AstroConfig {
  root: URL
  base: string
  experimental?: object
  /** Astro 5 has no `processor`, and always uses unified. */
  markdown: object & { processor?: { name: string; options?: object } }
}

export interface Setup {
  config: AstroConfig
  updateConfig(config: object): unknown
  logger: Logger
}

export interface Route {
  type: string
  patternRegex: RegExp
  isPrerendered: boolean
}

/** An entry for Astro's `integrations`. */
export interface AstroIntegration {
  name: string
  hooks: {
    'astro:config:setup'?: (setup: Setup) => void | Promise<void>
    'astro:routes:resolved'?: (resolved: { routes: Route[] }) => void
    'astro:build:done'?: (build: { dir: URL; logger: Logger }) => Promise<void>
  }
}
