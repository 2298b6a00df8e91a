export type { UncheckedLink } from './check/checker.js'
export type { SiteFinding } from './check/rows.js'
export { checkSite, type CheckSiteOptions, type SiteReport } from './node/check-site.js'
