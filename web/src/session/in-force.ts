import { showToast } from "../ui/toast";

export const IN_FORCE_HEADER = "Showboard-In-Force";

/** Takes the header of a write's answer. A write that decides nothing about taps has none. */
export function warnUnlessInForce(header: string | null): void {
  if (header !== "false") return;
  showToast(
    "Part of Showboard has not caught up, so taps may still do what they did before. The change takes effect by itself when it has.",
    "Saved, but not in force yet",
  );
}
