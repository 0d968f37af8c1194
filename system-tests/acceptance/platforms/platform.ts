import { SERVICES } from "../../support/installation";
import type { CommandLine } from "./programs";

export const STORES = ["postgres", "kafka"] as const;
export const PARTS = [...STORES, ...SERVICES, "gateway"] as const;
export type Part = (typeof PARTS)[number];

export function isPart(name: string | undefined): name is Part {
  return PARTS.some((part) => part === name);
}

/** A pod, or a container. */
export interface Instance {
  part: Part;
  /** A replacement has another. */
  id: string;
  image: string;
  ready: boolean;
  restarts: number;
}

/** What an operator can do to an installation. Nothing here waits for Showboard to be ready, unless it says so. */
export interface Platform {
  /** The port on which Kafka listens inside its container. */
  readonly kafkaPort: number;

  /** Throws if a real installation is in the way. */
  refuseIfTaken(): Promise<void>;
  /** Installs the images under test from this checkout, over whatever is there, by the documented steps. */
  install(replicas: number): Promise<void>;
  /** Installs the earlier release from its own files and images. */
  installRelease(): Promise<void>;
  /** Removes the application by the documented step. */
  remove(): Promise<void>;
  /** Removes everything, with its data, backups and secrets. */
  wipe(): Promise<void>;

  instances(): Promise<Instance[]>;
  /** Resolves once they are gone. */
  stop(...parts: Part[]): Promise<void>;
  start(...parts: Part[]): Promise<void>;
  /** Deletes their instances, so that new ones take their place. */
  replace(...parts: Part[]): Promise<void>;
  /** Replaces a part's instances one at a time, and resolves when the last is ready. */
  roll(part: Part): Promise<void>;
  /** Of a stopped installation: deletes every volume but the backups'. */
  loseVolumes(): Promise<void>;

  showboardctl(...args: string[]): CommandLine;
  /** In one of the part's instances. */
  inside(part: Part, ...command: string[]): CommandLine;
  /** Runs a command in PostgreSQL's image, with the backups at /backups, and gives what it printed. */
  besideBackups(...command: string[]): Promise<string>;
  /** By file name: what helps to explain a failure. */
  logs(): Promise<Record<string, string>>;
}
