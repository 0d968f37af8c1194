import { signal } from "@preact/signals";
import createClient from "openapi-fetch";
import { ApiError } from "./error";
import type { paths } from "./schema";
import { takingTurns } from "./turns";
import type {
  BoardPatch,
  ConsolePatch,
  ConsoleTest,
  Edit,
  HistoryQuery,
  NewConsole,
  NewDevice,
  NewObject,
  NewObjectRange,
  NewWebhook,
  ObjectPatch,
  Viewport,
} from "./types";

const REQUEST_TIMEOUT_MS = 10_000;

/** Unknown until the server has said. Only a 401 signs a device out: an outage must leave its board on screen. */
export const signedIn = signal<boolean | undefined>(undefined);

export const http = createClient<paths>({
  fetch: (request) => fetch(request, { signal: AbortSignal.timeout(REQUEST_TIMEOUT_MS) }),
});

/** Counts the writes that were saved before every service had heard of them. */
export const writesNotInForce = signal(0);

export async function answer<T>(call: Promise<{ data?: T; error?: unknown; response: Response }>): Promise<T> {
  // A request sent while signed out may be answered after the next sign-in, which it must not undo.
  const sentSignedOut = signedIn.peek() === false;
  const { data, error, response } = await call.catch((failure: unknown) =>
    Promise.reject(
      failure instanceof Error && failure.name === "SyntaxError" ? ApiError.notFromShowboard() : ApiError.unreachable(),
    ),
  );
  if (response.status === 401 && !sentSignedOut) signedIn.value = false;
  if (!response.ok) throw ApiError.fromResponse(response.status, error);
  if (response.headers.get("Showboard-In-Force") === "false") writesNotInForce.value = writesNotInForce.peek() + 1;
  return data as T;
}

const byId = (id: string) => ({ params: { path: { id } } });
const inShow = (showId: string) => ({ params: { query: { showId } } });

// Each of these sets the cookie, so a renewal that was answered after a sign-out would undo it.
const inTurn = takingTurns();

export const sessionApi = {
  read: () => inTurn(() => answer(http.GET("/api/v1/session"))),
  /** A write that changes nothing, so the server checks this page's origin. */
  renew: () => inTurn(() => answer(http.POST("/api/v1/session"))),
  signIn: (token: string) =>
    inTurn(() => answer(http.POST("/api/v1/session", { headers: { Authorization: `Bearer ${token}` } }))),
  /** Does what opening a sign-in link does, without leaving the page. */
  redeem: async (code: string) => {
    const request = { redirect: "manual", signal: AbortSignal.timeout(REQUEST_TIMEOUT_MS) } as const;
    await fetch(`/sign-in?${new URLSearchParams({ code })}`, request).catch(() =>
      Promise.reject(ApiError.unreachable()),
    );
    return answer(http.GET("/api/v1/session"));
  },
  pair: (code: string) => answer(http.POST("/api/v1/pairings", { body: { code } })),
  signOut: () => inTurn(() => answer(http.DELETE("/api/v1/session"))),
};

export const showsApi = {
  list: () => answer(http.GET("/api/v1/shows")),
  read: (id: string) => answer(http.GET("/api/v1/shows/{id}", byId(id))),
  changes: (id: string, since: string | undefined) =>
    answer(http.GET("/api/v1/sync/shows/{id}", { params: { path: { id }, query: { since } } })),
  create: (name: string) => answer(http.POST("/api/v1/shows", { body: { name } })),
  setLocked: (id: string, locked: boolean) =>
    answer(http.PATCH("/api/v1/shows/{id}", { ...byId(id), body: { locked } })),
  rename: (id: string, name: string) => answer(http.PATCH("/api/v1/shows/{id}", { ...byId(id), body: { name } })),
  delete: (id: string) => answer(http.DELETE("/api/v1/shows/{id}", byId(id))),
};

export const objectsApi = {
  create: (body: NewObject) => answer(http.POST("/api/v1/objects", { body })),
  createRange: (body: NewObjectRange) => answer(http.POST("/api/v1/objects/range", { body })),
  change: (id: string, body: ObjectPatch) => answer(http.PATCH("/api/v1/objects/{id}", { ...byId(id), body })),
  delete: (id: string) => answer(http.DELETE("/api/v1/objects/{id}", byId(id))),
};

export const boardsApi = {
  list: (showId: string) => answer(http.GET("/api/v1/boards", inShow(showId))),
  create: (showId: string, name: string) => answer(http.POST("/api/v1/boards", { body: { showId, name } })),
  change: (id: string, body: BoardPatch) => answer(http.PATCH("/api/v1/boards/{id}", { ...byId(id), body })),
  duplicate: (id: string, name: string) =>
    answer(http.POST("/api/v1/boards/{id}/duplicate", { ...byId(id), body: { name } })),
  delete: (id: string) => answer(http.DELETE("/api/v1/boards/{id}", byId(id))),
  edit: (id: string, body: Edit) => answer(http.POST("/api/v1/boards/{id}/edits", { ...byId(id), body })),
  setViewport: (id: string, body: Viewport) => answer(http.PUT("/api/v1/boards/{id}/viewport", { ...byId(id), body })),
};

export const historyApi = {
  list: (query: HistoryQuery) => answer(http.GET("/api/v1/triggers", { params: { query } })),
  retention: () => answer(http.GET("/api/v1/triggers/retention")),
  keepFor: (days: number) => answer(http.PUT("/api/v1/triggers/retention", { body: { days } })),
};

export const consolesApi = {
  switchOver: (id: string) => answer(http.POST("/api/v1/consoles/{id}/switch-over", byId(id))),
  test: (body: ConsoleTest) => answer(http.POST("/api/v1/triggers/test", { body })),
  traffic: (id: string) => answer(http.GET("/api/v1/consoles/{id}/traffic", byId(id))),
  list: (showId: string) => answer(http.GET("/api/v1/consoles", inShow(showId))),
  create: (body: NewConsole) => answer(http.POST("/api/v1/consoles", { body })),
  change: (id: string, body: ConsolePatch) => answer(http.PATCH("/api/v1/consoles/{id}", { ...byId(id), body })),
  delete: (id: string) => answer(http.DELETE("/api/v1/consoles/{id}", byId(id))),
};

export const driversApi = {
  list: () => answer(http.GET("/api/v1/drivers")),
};

export const devicesApi = {
  list: () => answer(http.GET("/api/v1/devices")),
  add: (body: NewDevice) => answer(http.POST("/api/v1/devices", { body })),
  renew: (id: string) => answer(http.POST("/api/v1/devices/{id}/pairing", byId(id))),
  revoke: (id: string) => answer(http.DELETE("/api/v1/devices/{id}", byId(id))),
};

export const webhooksApi = {
  list: () => answer(http.GET("/api/v1/webhooks")),
  create: (body: NewWebhook) => answer(http.POST("/api/v1/webhooks", { body })),
  change: (id: string, body: Partial<NewWebhook>) => answer(http.PATCH("/api/v1/webhooks/{id}", { ...byId(id), body })),
  delete: (id: string) => answer(http.DELETE("/api/v1/webhooks/{id}", byId(id))),
  deliveries: (id: string) => answer(http.GET("/api/v1/webhooks/{id}/deliveries", byId(id))),
};
