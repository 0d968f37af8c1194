import { Lock, LockOpen } from "lucide-preact";
import type { ComponentProps } from "preact";
import { showsApi } from "../api/client";
import { messageOf } from "../api/error";
import { can, isRestrictedToBoards, me } from "../session/access";
import type { OpenShow } from "../session/open-show";
import { links } from "../session/route";
import { Notice } from "../ui/Notice";
import { Page } from "../ui/Page";
import { showToast } from "../ui/toast";
import { LinkStatus } from "./LinkStatus";
import { ProxyNotice } from "./ProxyNotice";

type Props = { show: OpenShow } & Pick<ComponentProps<typeof Page>, "title" | "add" | "secondary" | "children">;

export function ShowPage({ show, children, ...page }: Props) {
  const { name = "Shows", locked = false } = show.store.show.value ?? {};
  const setLocked = () =>
    showsApi.setLocked(show.id, !locked).catch((failure: unknown) => showToast(messageOf(failure)));
  const accessory = (
    <div class="button-row">
      <LinkStatus show={show} />
      {can("admin") && !isRestrictedToBoards() && (
        <button type="button" class="text-button" onClick={setLocked}>
          {locked ? <Lock size={17} /> : <LockOpen size={17} />}
          {locked ? "Unlock Show" : "Lock Show"}
        </button>
      )}
    </div>
  );
  return (
    <Page {...page} back={me.value?.showId ? undefined : { label: name, href: links.shows }} accessory={accessory}>
      <ProxyNotice />
      {locked && can("editor") && (
        <Notice tone="warning">
          The show is locked. Tiles still fire, but nothing can be edited until an admin unlocks it.
        </Notice>
      )}
      {children}
    </Page>
  );
}
