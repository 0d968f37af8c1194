import type { Cue, Layout, RigDiary } from "../rig/rig-diary";
import { RELEASE_ALL } from "../rig/rig-diary";
import { deskOf } from "./arrivals";
import type { Case } from "./findings";

/** The desks that must get a cue. A backup takes the place of the first console of its family, deleted or not. */
export function desksFor(diary: RigDiary, cue: Cue, layout: Layout): string[] {
  return receivers(diary, cue, layout).map((id) => deskOf(diary, id));
}

/** What makes this cue's route worth judging. */
export function* routingCases(diary: RigDiary, target: string, cue: Cue, layout: Layout): Iterable<Case> {
  const isBackup = (id: string) => founderOf(diary, id) !== id;
  const isAimed = cue.aimedAt.length > 0;
  if (target === RELEASE_ALL) yield "routing: Release All";
  else yield isAimed ? "routing: aimed" : "routing: unaimed";
  if (receivers(diary, cue, layout).some(isBackup)) yield "routing: at a backup";
  if (cue.aimedAt.some((id) => !layout.present.includes(id))) yield "routing: aimed at a deleted console";
  if (!isAimed && layout.enabled.some((id) => isBackup(id) && isAimedOnly(diary, id)))
    yield "routing: beside an aimedOnly backup";
}

function receivers(diary: RigDiary, { aimedAt }: Cue, { enabled }: Layout): string[] {
  const families = aimedAt.map((id) => founderOf(diary, id));
  return enabled.filter((id) =>
    families.length > 0 ? families.includes(founderOf(diary, id)) : !isAimedOnly(diary, id),
  );
}

function isAimedOnly(diary: RigDiary, id: string): boolean {
  return diary.consoles[founderOf(diary, id)]?.aimedOnly === true;
}

function founderOf(diary: RigDiary, id: string): string {
  const main = diary.consoles[id]?.backupFor;
  return main === undefined ? id : founderOf(diary, main);
}
