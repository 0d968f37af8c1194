import { useEffect, useState } from "preact/hooks";
import { showsApi } from "../api/client";
import type { Show } from "../api/types";
import { deviceDatabase } from "../storage/device-database";
import { keepShowList, recallShowList } from "../storage/show-list";
import { useLoaded } from "../ui/use-loaded";

/** The server's list of shows, and until it answers, the last one that this browser saw. */
export function useShows() {
  const { value: fresh, error, reload } = useLoaded(showsApi.list);
  const [recalled, setRecalled] = useState<Show[]>();
  useEffect(() => void recallShowList(deviceDatabase).then(setRecalled), []);
  useEffect(() => {
    if (fresh) void keepShowList(deviceDatabase, fresh);
  }, [JSON.stringify(fresh)]);
  // An empty copy may only mean that this browser signed out.
  return { shows: fresh ?? (recalled?.length ? recalled : undefined), error, reload };
}
