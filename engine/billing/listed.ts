/** The condition, in SQL, under which a product or a price is public and for sale. */
export function isListed(row: string): string {
  return `${row}.active and lower(${row}.metadata ->> 'storefront') is distinct from 'hidden'`
}
