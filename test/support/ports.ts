/**
 * Refuses every connection. A port that is merely free would not do, since another test's server may take it.
 * Nor would port 1, which `fetch` refuses to try.
 */
export const CLOSED_PORT = 2
