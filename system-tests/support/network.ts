import { freePort } from "./ports";

const LOOPBACK = "127.0.0.1";
export const PUBLISHED_FEEDBACK_PORTS = [7002, 7003, 7004, 7005];

/** Where Showboard reaches this machine, which plays the consoles and the webhooks' receivers. */
export const CONSOLE_HOST = process.env.SHOWBOARD_CONSOLE_ADDRESS || LOOPBACK;

/** Where a console sends its feedback. */
export const FEEDBACK_HOST = process.env.SHOWBOARD_FEEDBACK_ADDRESS || LOOPBACK;

/** Whether Showboard has a loopback of its own, which the tests can neither listen on nor send from. */
export const ON_ANOTHER_HOST = !CONSOLE_HOST.startsWith("127.");

/** Whether it runs under Kubernetes or Compose, with no launcher. */
export const IN_CONTAINERS = Boolean(process.env.ACCEPTANCE_PLATFORM);

export const BEHIND_INGRESS = process.env.ACCEPTANCE_PLATFORM === "kubernetes";

let feedbackTurn = 0;

/** A cluster publishes only four. They are given in turn, which is enough for one test at a time. */
export async function feedbackPort(): Promise<number> {
  if (!ON_ANOTHER_HOST) return freePort();
  return PUBLISHED_FEEDBACK_PORTS[feedbackTurn++ % PUBLISHED_FEEDBACK_PORTS.length] as number;
}

/** A URL leaves out port 80. */
export function hostAndPort(url: string): { host: string; port: number } {
  const { hostname, port } = new URL(url);
  return { host: hostname, port: Number(port || 80) };
}
