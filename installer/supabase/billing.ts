import * as v from 'valibot'
import { isLoopback } from '../../engine/base/loopback.ts'
import { isWebUrl } from '../../engine/base/web-url.ts'
import { BILLING_VARIABLES } from '../../functions/shared/billing.ts'
import { list, remembered, type Values } from '../cli/settings.ts'
import type { Reporter } from '../cli/steps.ts'
import type { Plan } from './plan.ts'
import type { Project } from './project.ts'

/** Auth's Site URL may be a pattern, and the secret divides its URLs by commas. */
const isAppUrl = (url: string): boolean => isWebUrl(url) && !/[*,]/.test(url)

export const billingSettings = {
  billing: remembered('--billing', 'Deploy the function that gives signed-in users checkout and the billing portal'),
  appUrls: {
    flag: '--app-url <urls>',
    description: "Your app's addresses, divided by commas, to which buyers may return (default: Auth's Site URL)",
    variables: [BILLING_VARIABLES.appUrls],
    schema: v.optional(v.pipe(list, v.everyItem(isAppUrl, 'must be whole URLs, such as https://app.example.com'))),
  },
}

/** An earlier install's copy of the legacy secret would go on admitting tokens after the project has revoked it. */
export function staleBillingSecrets({ inventory }: Project, wanted: Record<string, string>): string[] {
  return [BILLING_VARIABLES.jwtSecret].filter((name) => inventory.secrets.has(name) && !(name in wanted))
}

/** What the functions need in order to know the project's users, and where to send them back to. */
export async function billingSecrets(
  { management, inventory }: Project,
  { roles }: Plan,
  { appUrls, livemode }: Pick<Values<typeof billingSettings>, 'appUrls'> & { livemode: boolean },
  reporter: Reporter,
): Promise<Record<string, string>> {
  const hasBilling = roles.includes('billing')
  const needsDefault = hasBilling && !appUrls && !inventory.secrets.has(BILLING_VARIABLES.appUrls)
  const jwtSecret = hasBilling ? await management.jwtSecret() : undefined
  const site = needsDefault ? await management.siteUrl() : undefined
  // A new project's Site URL is on localhost, where no real buyer should be sent.
  const siteUrl = site && isAppUrl(site) && !(livemode && isLoopback(new URL(site).hostname)) ? site : undefined
  if (needsDefault) {
    const places = [siteUrl, !livemode && 'any page on localhost'].filter(Boolean).join(', or ')
    reporter.warn(
      `After paying, buyers return to ${places || 'a plain page of the function'}. Name your app's address with --app-url.`,
    )
  }
  return {
    ...(appUrls && { [BILLING_VARIABLES.appUrls]: appUrls.join() }),
    ...(siteUrl && { [BILLING_VARIABLES.siteUrl]: siteUrl }),
    ...(jwtSecret && { [BILLING_VARIABLES.jwtSecret]: jwtSecret }),
  }
}
