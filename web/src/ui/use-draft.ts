import { useState } from "preact/hooks";

/** What a form holds, and the function that changes some of its fields. */
export function useDraft<Draft extends object>(initial: Draft): [Draft, (fields: Partial<Draft>) => void] {
  const [draft, setDraft] = useState(initial);
  return [draft, (fields) => setDraft((current) => ({ ...current, ...fields }))];
}
