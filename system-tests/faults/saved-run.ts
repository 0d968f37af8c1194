import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import type { Diary, EndState } from "./diary";

/** Keeps all that the checker was given, so that a violation can be looked into once the installation is gone. */
export function saveRun(file: string, diary: Diary, end: EndState): void {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, JSON.stringify({ diary: { ...diary, objects: [...diary.objects] }, end }));
}

export function loadRun(file: string): { diary: Diary; end: EndState } {
  const { diary, end } = JSON.parse(readFileSync(file, "utf8"));
  return { diary: { ...diary, objects: new Map(diary.objects) }, end };
}
