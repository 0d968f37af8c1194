import { sessionApi } from "../api/client";
import { connectWebSocket } from "./browser";
import { ProxyCheck } from "./proxy-check";

const SOCKET = "/api/v1/triggers/live";
const PATIENCE_MS = 5000;

export const proxyCheck = new ProxyCheck({
  write: sessionApi.renew,
  // The service answers 400 to say that the address is a socket.
  socketIsServed: () =>
    fetch(SOCKET, { signal: AbortSignal.timeout(PATIENCE_MS) }).then(
      ({ status }) => status === 400,
      () => false,
    ),
  socketOpens: () =>
    new Promise((resolve) => {
      const end = (opened: boolean) => {
        clearTimeout(timer);
        resolve(opened);
        socket.close();
      };
      const timer = setTimeout(() => end(false), PATIENCE_MS);
      const socket = connectWebSocket(SOCKET, { message: () => end(true), closed: () => end(false) });
    }),
});
