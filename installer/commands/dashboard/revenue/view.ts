/** What the visitor has chosen, all of which is in the address. */
export interface View {
  currency: string
  month: string
  retention: 'customer' | 'revenue'
}

export function linkTo(view: View, changes: Partial<View>, anchor = ''): string {
  return `/revenue?${new URLSearchParams({ ...view, ...changes })}${anchor}`
}
