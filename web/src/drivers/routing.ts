import type { ConsoleStatus, ShowObject } from "../api/types";
import { defaultDriver } from "./drivers";

export type Routing = Pick<ConsoleStatus, "enabled" | "driver" | "aimedOnly" | "answersTo" | "reportsPlaybacks">;

/** Whether a tap on the object is sent to this console. */
function reaches({ messages, consoleIds }: ShowObject, console: Routing): boolean {
  if (!console.enabled || (messages.length === 0 && console.driver !== defaultDriver()?.id)) return false;
  return consoleIds.length === 0 ? !console.aimedOnly : consoleIds.some((id) => console.answersTo.includes(id));
}

/** True when the object goes somewhere, and only to consoles that are known not to report playbacks. */
export function isNeverReported(object: ShowObject, consoles: readonly Routing[]): boolean {
  const reached = consoles.filter((console) => reaches(object, console));
  return reached.length > 0 && reached.every((console) => console.reportsPlaybacks === false);
}
