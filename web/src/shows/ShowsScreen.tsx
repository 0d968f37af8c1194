import { Drama, FileUp } from "lucide-preact";
import { useState } from "preact/hooks";
import { showsApi } from "../api/client";
import { messageOf } from "../api/error";
import type { Show } from "../api/types";
import { DuplicateShowSheet, OpenShowFileSheet } from "../files/ShowSheets";
import { LinkSign } from "../frame/LinkStatus";
import { VenuePage } from "../frame/VenuePage";
import { isVenueAdmin } from "../session/access";
import { allUnsaved } from "../session/opened-shows";
import { links } from "../session/route";
import { signOut } from "../session/session";
import { useShows } from "../session/use-shows";
import { EmptyState } from "../ui/EmptyState";
import { NameSheet } from "../ui/NameSheet";
import { Notice } from "../ui/Notice";
import { copyName, freeName, sortedByName } from "../ui/names";
import { PagedList } from "../ui/PagedList";
import { showToast } from "../ui/toast";
import { ShowRow } from "./ShowRow";

export function ShowsScreen() {
  const { shows, error, reload } = useShows();
  const [creating, setCreating] = useState(false);
  const [importing, setImporting] = useState(false);
  const [duplicating, setDuplicating] = useState<Show>();
  const admin = isVenueAdmin();

  async function create(name: string): Promise<void> {
    location.hash = links.show((await showsApi.create(name)).id);
  }

  return (
    <VenuePage
      title="Shows"
      add={admin ? { label: "New Show", onClick: () => setCreating(true) } : undefined}
      secondary={admin ? { label: "Import Show", icon: FileUp, onClick: () => setImporting(true) } : undefined}
      accessory={
        error ? (
          <LinkSign feed="lost" triggers="lost" delayedEdits={allUnsaved.value} />
        ) : (
          <button
            type="button"
            class="text-button"
            onClick={() => signOut().catch((failure) => showToast(messageOf(failure), "Still signed in"))}
          >
            Sign Out
          </button>
        )
      }
    >
      {error && !shows && <Notice tone="error">{error}</Notice>}
      {shows?.length === 0 && (
        <EmptyState icon={Drama} title="No shows yet">
          A show holds the objects, boards and consoles of one production.{" "}
          {admin ? "Start with New Show." : "Ask an admin to make one."}
        </EmptyState>
      )}
      <PagedList
        label="Shows"
        entries={sortedByName(shows ?? [])}
        row={(show) => <ShowRow show={show} onDuplicate={() => setDuplicating(show)} onChanged={reload} />}
      />
      {importing && <OpenShowFileSheet onMade={reload} onClose={() => setImporting(false)} />}
      {duplicating && (
        <DuplicateShowSheet
          showId={duplicating.id}
          initialName={copyName(duplicating.name, shows ?? [])}
          onMade={reload}
          onClose={() => setDuplicating(undefined)}
        />
      )}
      {creating && (
        <NameSheet
          title="New Show"
          submitLabel="Create"
          initialName={freeName("Show", shows ?? [])}
          onSubmit={create}
          onClose={() => setCreating(false)}
        />
      )}
    </VenuePage>
  );
}
