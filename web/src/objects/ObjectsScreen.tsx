import { ChevronRight, ListPlus, SearchX, Shapes } from "lucide-preact";
import { useState } from "preact/hooks";
import type { ShowObject } from "../api/types";
import { ObjectFiles } from "../files/ObjectFiles";
import { ShowPage } from "../frame/ShowPage";
import type { OpenShow } from "../session/open-show";
import { EmptyState } from "../ui/EmptyState";
import { SearchField } from "../ui/fields";
import { ObjectSummary } from "../ui/ObjectSummary";
import { PagedList } from "../ui/PagedList";
import { ObjectSheet } from "./ObjectSheet";
import { draftOf } from "./object-draft";
import { TypeFilter } from "./TypeFilter";
import { useObjectSearch } from "./use-object-search";

export function ObjectsScreen({ show }: { show: OpenShow }) {
  const search = useObjectSearch(show);
  const [editing, setEditing] = useState<ShowObject>();
  const { objects, found } = search;
  const { editable } = show;
  const offer = editable && search.offer;

  return (
    <ShowPage
      show={show}
      title="Objects"
      add={editable ? { label: "New Object", onClick: search.newObject } : undefined}
      secondary={editable ? { label: "New Range", icon: ListPlus, onClick: search.newRange } : undefined}
    >
      <ObjectFiles show={show} />
      {objects.length === 0 ? (
        <EmptyState icon={Shapes} title="No objects yet">
          {editable
            ? "Add the groups, palettes, lists and scenes that your console holds, then place them on a board. New Range and Import add many at once."
            : "An editor can add them while the show is not locked."}
        </EmptyState>
      ) : (
        <div class="object-search">
          <SearchField label="Search objects" value={search.query} onInput={search.setQuery} />
          <TypeFilter value={search.type} onChange={search.setType} />
        </div>
      )}
      {offer && <div class="rows">{offer}</div>}
      {objects.length > 0 && found.length === 0 && !offer && (
        <EmptyState icon={SearchX} title="Nothing matches">
          Try another search or type{editable && ", or add it with New Object"}.
        </EmptyState>
      )}
      <PagedList
        label="Objects"
        entries={found}
        row={(object) =>
          !editable ? (
            <div class="row">
              <ObjectSummary object={object} />
            </div>
          ) : (
            <button type="button" class="row" onClick={() => setEditing(object)}>
              <ObjectSummary object={object} />
              <ChevronRight size={18} class="row-chevron" />
            </button>
          )
        }
      />
      {editable && search.sheet}
      {editable && editing && (
        <ObjectSheet show={show} object={editing} initial={draftOf(editing)} onClose={() => setEditing(undefined)} />
      )}
    </ShowPage>
  );
}
