// How revenue is put into words, in the terminal and the dashboard alike.
import { formatMoney, majorUnits } from '../../../functions/stripe-storefront/money.ts'

/** MRR can have fractions of the smallest unit, as a twelfth of a year's price does. */
export function money(amount: number, currency: string): string {
  const whole = rounded(amount)
  // Intl knows only codes of three letters, and a balance can be in a stablecoin.
  return currency.length === 3
    ? formatMoney(whole, currency)
    : `${majorUnits(whole, currency)} ${currency.toUpperCase()}`
}

export function signedMoney(amount: number, currency: string): string {
  return `${rounded(amount) > 0 ? '+' : ''}${money(amount, currency)}`
}

/** Halves go away from zero, so that a gain and its loss print alike. */
export function rounded(amount: number): number {
  return Math.sign(amount) * Math.round(Math.abs(amount)) || 0
}

export function percent(share: number | null | undefined, digits = 1): string {
  return share == null ? '–' : `${(share * 100).toFixed(digits)}%`
}

export function monthName(month: string, length: 'long' | 'short' = 'long'): string {
  return new Date(`${month}-01`).toLocaleDateString('en-US', { month: length, year: 'numeric', timeZone: 'UTC' })
}

export function capitalized(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1)
}

export const MONTH = /^[12]\d{3}-(0[1-9]|1[0-2])$/
