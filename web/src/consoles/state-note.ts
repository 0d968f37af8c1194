import type { ConsoleStatus } from "../api/types";

/** Says in plain words what the signs on tiles rest on, given the enabled consoles. */
export function stateNote(enabled: readonly ConsoleStatus[] | undefined, anyAssumed: boolean): string {
  if (!enabled) return "The server is not heard, so nothing is known of what is running.";
  if (enabled.length === 0) {
    return "This show has no enabled console, so every tap is refused. An admin can add or enable one.";
  }
  const noneReports = enabled.every(({ reportsPlaybacks }) => reportsPlaybacks === false);
  const reports = noneReports
    ? `${enabled.length > 1 ? "These consoles do" : "This console does"} not report what is running.`
    : "A list or scene shows “?” until its console reports it.";
  const assumed = "A dashed sign is assumed: it is what Showboard last sent, and misses anything done at the desk.";
  return noneReports || anyAssumed ? `${reports} ${assumed}` : reports;
}
