const isNode = !('Deno' in globalThis) && typeof globalThis.process?.getBuiltinModule === 'function'

/**
 * Node builds `fetch` and Web Crypto on top of its own modules, at twice their cost or more. Where those can be had,
 * the two hot paths take them. Everywhere else this is undefined, and they use the Web APIs.
 */
export const nodeModule: typeof process.getBuiltinModule | undefined = isNode ? process.getBuiltinModule : undefined
