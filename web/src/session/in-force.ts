import { writesNotInForce } from "../api/client";
import { showToast } from "../ui/toast";

const WARNING =
  "Part of Showboard has not caught up, so taps may still do what they did before. The change takes effect by itself when it has.";

export function warnOfWritesNotInForce(): void {
  writesNotInForce.subscribe((count) => count > 0 && showToast(WARNING, "Saved, but not in force yet"));
}
