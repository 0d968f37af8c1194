import { Ban, Ellipsis, QrCode, TabletSmartphone } from "lucide-preact";
import { useState } from "preact/hooks";
import { devicesApi, showsApi } from "../api/client";
import { messageOf } from "../api/error";
import type { ListedDevice, Pairing } from "../api/types";
import { VenuePage } from "../frame/VenuePage";
import { ConfirmDelete } from "../ui/ConfirmDelete";
import { EmptyState } from "../ui/EmptyState";
import { IconButton } from "../ui/IconButton";
import { Menu } from "../ui/Menu";
import { Notice } from "../ui/Notice";
import { PagedList } from "../ui/PagedList";
import { showToast } from "../ui/toast";
import { useLoaded } from "../ui/use-loaded";
import { NewDeviceSheet, ROLE_NAMES } from "./NewDeviceSheet";
import { PairingSheet } from "./PairingSheet";

export function DevicesScreen() {
  const { value: devices, error, reload } = useLoaded(devicesApi.list);
  const { value: shows = [] } = useLoaded(showsApi.list, 30_000);
  const [adding, setAdding] = useState(false);
  const [menu, setMenu] = useState<{ device: ListedDevice; anchor: HTMLElement }>();
  const [revoking, setRevoking] = useState<ListedDevice>();
  const [pairing, setPairing] = useState<Pairing & { id?: string; name: string; token?: string }>();
  // Only a new device has an id here: one that is paired again may be seen through its old browser.
  const arrived = devices?.some(({ id, online, lastSeen }) => id === pairing?.id && (online || lastSeen)) ?? false;

  function scopeOf({ role, showId, boardIds, kioskBoardId }: ListedDevice): string {
    const show = showId && (shows.find(({ id }) => id === showId)?.name ?? "A deleted show");
    const boards = boardIds.length > 0 && `${boardIds.length} ${boardIds.length === 1 ? "board" : "boards"}`;
    return [ROLE_NAMES[role], show ?? "All shows", boards, kioskBoardId && "Kiosk"].filter(Boolean).join(" · ");
  }

  function renew({ id, name }: ListedDevice): void {
    devicesApi.renew(id).then(
      (fresh) => setPairing({ ...fresh, name }),
      (failure: unknown) => showToast(messageOf(failure)),
    );
  }

  return (
    <VenuePage title="Devices" add={{ label: "New Device", onClick: () => setAdding(true) }}>
      {error && <Notice tone="error">{error}</Notice>}
      {devices?.length === 0 && (
        <EmptyState icon={TabletSmartphone} title="No devices yet">
          Add each tablet, wall panel or script with New Device, and give it only the role that it needs.
        </EmptyState>
      )}
      <PagedList
        label="Devices"
        entries={devices ?? []}
        row={(device) => (
          <>
            <div class="row">
              <span class="row-icon">
                <TabletSmartphone size={22} />
              </span>
              <span class="row-text">
                <span class="row-title one-line">{device.name}</span>
                <span class="row-detail one-line">{scopeOf(device)}</span>
              </span>
              <span class={device.online ? "badge on" : "badge"}>
                {device.online ? "Online" : device.lastSeen ? "Offline" : "Not seen"}
              </span>
            </div>
            <IconButton
              icon={Ellipsis}
              label={`More for ${device.name}`}
              onClick={(anchor) => setMenu({ device, anchor })}
            />
          </>
        )}
      />
      {menu && (
        <Menu
          anchor={menu.anchor}
          label={menu.device.name}
          onClose={() => setMenu(undefined)}
          entries={[
            { label: "Pair Again", icon: QrCode, run: () => renew(menu.device) },
            { label: "Revoke", icon: Ban, destructive: true, run: () => setRevoking(menu.device) },
          ]}
        />
      )}
      {revoking && (
        <ConfirmDelete
          verb="Revoke"
          name={revoking.name}
          consequence="It is locked out at once, and its token never works again."
          onDelete={() => devicesApi.revoke(revoking.id).then(reload)}
          onClose={() => setRevoking(undefined)}
        />
      )}
      {adding && (
        <NewDeviceSheet
          shows={shows}
          onAdd={(device) => devicesApi.add(device).then(setPairing).then(reload)}
          onClose={() => setAdding(false)}
        />
      )}
      {pairing && !adding && <PairingSheet {...pairing} arrived={arrived} onClose={() => setPairing(undefined)} />}
    </VenuePage>
  );
}
