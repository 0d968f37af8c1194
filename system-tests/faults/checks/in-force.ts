import type { Write } from "../rig/rig-diary";

/**
 * The writes that may decide something which began and ended at these times: first the last one that was in force when
 * it began, then each later one that had been asked for by its end.
 */
export function mayApply<Value>(writes: Write<Value>[], began: number, ended: number): Write<Value>[] {
  const inForce = writes.findLastIndex(({ inForceAt }) => inForceAt !== undefined && inForceAt <= began);
  return writes.slice(Math.max(0, inForce)).filter(({ askedAt }) => askedAt <= ended);
}
