// Judges a saved run again: npx tsx system-tests/faults/recheck.ts diary.json

import { check, summarise } from "./checker";
import { loadRun } from "./saved-run";

const [file] = process.argv.slice(2);
if (!file) throw new Error("Name a run's diary.json.");
const { diary, end } = loadRun(file);
const verdict = check(diary, end);
for (const { kind, detail } of verdict.violations) console.log(`${kind}: ${detail}`);
console.log(summarise(verdict));
process.exitCode = verdict.violations.length + verdict.unjudged.length > 0 ? 1 : 0;
