/** Whether a browser may be sent there: a whole URL, and no `javascript:` or the like. */
export function isWebUrl(url: string): boolean {
  return /^https?:\/\//i.test(url) && URL.canParse(url)
}
