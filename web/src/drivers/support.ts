import type { Action, ShowObject } from "../api/types";
import { hasOff } from "../model/catalog";
import { defaultDriver } from "./drivers";

type Objects = ReadonlyMap<string, ShowObject>;

function traitsOf({ type, messages }: ShowObject) {
  return messages.length > 0 ? undefined : defaultDriver()?.types.find((traits) => traits.type === type);
}

/** Whether it is running or released. */
export function hasState(object: ShowObject): boolean {
  return traitsOf(object)?.hasState ?? false;
}

export function canBeMember(object: ShowObject): boolean {
  return object.consoleIds.length === 0 && (traitsOf(object)?.batchMember ?? false);
}

/** Like `supports`, it rules nothing out while the drivers are unknown, so that no edit drops a tile's action. */
export function canToggle(object: ShowObject): boolean {
  return (hasState(object) || !defaultDriver()) && hasOff(object);
}

/** `objects` is where a batch's members are found. */
export function supports(object: ShowObject, action: Action, objects: Objects): boolean {
  if (object.messages.length > 0) return action === "go";
  if (!defaultDriver()) return true;
  if (object.master !== null) return defaultDriver()?.master?.actions.includes(action) ?? false;
  const members = object.members.flatMap((id) => objects.get(id) ?? []);
  return [object, ...members].every((each) => traitsOf(each)?.actions.includes(action));
}
