export { seedLarge } from './large.ts'
export { seedShop } from './shop.ts'
export { seedWholesale } from './wholesale.ts'
