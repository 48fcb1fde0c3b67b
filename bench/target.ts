/** Prints whether a target was met, and has the process fail if not. */
export function target(name: string, value: number, relation: '>=' | '<=' | '<', bound: number): void {
  const isMet = relation === '>=' ? value >= bound : relation === '<=' ? value <= bound : value < bound
  console.log(`  ${isMet ? 'met   ' : 'MISSED'}  ${name}: ${value.toFixed(2)} (${relation} ${bound})`)
  if (!isMet) process.exitCode = 1
}
