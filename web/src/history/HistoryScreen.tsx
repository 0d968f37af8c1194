import { CalendarClock, Clock } from "lucide-preact";
import { useMemo, useState } from "preact/hooks";
import { historyApi } from "../api/client";
import type { HistoryEntry, HistoryQuery, Outcome } from "../api/types";
import { ShowPage } from "../frame/ShowPage";
import { isVenueAdmin } from "../session/access";
import type { OpenShow } from "../session/open-show";
import { EmptyState } from "../ui/EmptyState";
import { FormSheet } from "../ui/FormSheet";
import { FieldGroup, SearchField, SelectField, TextField } from "../ui/fields";
import { Notice } from "../ui/Notice";
import { useLoaded } from "../ui/use-loaded";
import { useSubmit } from "../ui/use-submit";
import { ExportLink } from "./ExportLink";
import { HistoryRow } from "./HistoryRow";
import "./history.css";

const PAGE = 100;
const OUTCOMES = { all: "All", sent: "Sent", refused: "Refused", unknown: "Unknown" };
const PERIODS = { all: "Any time", 1: "Last hour", 12: "Last 12 hours", 168: "Last week" };

export function HistoryScreen({ show }: { show: OpenShow }) {
  const [q, setQ] = useState("");
  const [outcome, setOutcome] = useState<Outcome | "all">("all");
  const [hours, setHours] = useState("all");
  const [keeping, setKeeping] = useState(false);
  // By the server's clock, since a tablet's may be wrong.
  const since = useMemo(
    () =>
      hours === "all" ? undefined : new Date(show.triggers.serverTime() - Number(hours) * 3_600_000).toISOString(),
    [hours],
  );
  const query: HistoryQuery = { showId: show.id, q, since, outcome: outcome === "all" ? undefined : outcome };
  return (
    <ShowPage
      show={show}
      title="History"
      secondary={
        isVenueAdmin() ? { label: "Keep For", icon: CalendarClock, onClick: () => setKeeping(true) } : undefined
      }
    >
      <SearchField label="Search by object or device" value={q} onInput={setQ} />
      <FieldGroup>
        <SelectField<typeof outcome> label="Outcome" value={outcome} options={OUTCOMES} onChange={setOutcome} />
        <SelectField label="When" value={hours} options={PERIODS as Record<string, string>} onChange={setHours} />
      </FieldGroup>
      <ExportLink query={query} />
      <Pages key={JSON.stringify(query)} query={query} />
      {keeping && <RetentionSheet onClose={() => setKeeping(false)} />}
    </ShowPage>
  );
}

/** The newest page follows the show until older ones are asked for, so that no entry falls between them. */
function Pages({ query }: { query: HistoryQuery }) {
  const { value: newest, error } = useLoaded(() => historyApi.list({ ...query, limit: PAGE }), 2000);
  const [paged, setPaged] = useState<{ entries: HistoryEntry[]; more: boolean }>();
  const entries = paged?.entries ?? newest ?? [];
  const older = useSubmit(async () => {
    const page = await historyApi.list({ ...query, limit: PAGE, before: entries.at(-1)?.at });
    setPaged({ entries: [...entries, ...page], more: page.length === PAGE });
  });
  return (
    <>
      {(error ?? older.error) && <Notice tone="error">{error ?? older.error}</Notice>}
      {newest?.length === 0 && (
        <EmptyState icon={Clock} title="No taps here">
          Every tap, sent or refused, is listed. Tap a tile in Play mode, or widen the filters.
        </EmptyState>
      )}
      <ul class="rows" aria-label="History">
        {entries.map((entry) => (
          <HistoryRow key={`${entry.triggerId} ${entry.at}`} entry={entry} />
        ))}
      </ul>
      {(paged?.more ?? entries.length === PAGE) && (
        <button type="button" class="text-button" onClick={older.submit}>
          Show Older
        </button>
      )}
    </>
  );
}

function RetentionSheet({ onClose }: { onClose(): void }) {
  const { value } = useLoaded(historyApi.retention);
  const [typed, setTyped] = useState<string>();
  const days = typed ?? `${value?.days ?? ""}`;
  return (
    <FormSheet
      title="Keep History"
      submitLabel="Save"
      onSubmit={() => historyApi.keepFor(Number(days))}
      onClose={onClose}
    >
      <FieldGroup hint="For every show. Older taps are deleted at once, and cannot be brought back.">
        <TextField
          label="Days"
          type="number"
          inputMode="numeric"
          min={1}
          max={3650}
          value={days}
          onInput={setTyped}
          required
          first
        />
      </FieldGroup>
    </FormSheet>
  );
}
