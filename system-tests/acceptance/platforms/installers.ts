import { mkdirSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { stringify } from "yaml";
import { inCheckout } from "../../support/checkout";
import { SERVICES } from "../../support/installation";
import { OPTIONS, SCRATCH } from "../options";
import { awaitRollouts, kubectl, namesOf, showboardctlOf } from "./kubectl";
import { run } from "./programs";

export const REPLICATED = ["show-object-service", "board-service", "sync-service", "gateway"] as const;

/** One of the two documented ways onto a cluster. */
export interface Installer {
  install(replicas: number): Promise<void>;
  remove(): Promise<void>;
}

export class Helm implements Installer {
  async install(replicas: number): Promise<void> {
    const { url, kind, prefix, tag, values } = OPTIONS;
    const adopting = (await this.helm("list", "--short")) === "" && (await namesOf("deployments")).length > 0;
    if (adopting) {
      // Helm cannot remove a field that kubectl set, so the overlay goes first.
      await new Kustomize(inCheckout(""), tag).install(replicas);
      await awaitRollouts();
    }
    await this.helm(
      ...["upgrade", "--install", "showboard", inCheckout("deploy/helm/showboard"), "--timeout", "10m"],
      ...(values ? ["--values", values] : []),
      ...["--set-string", `publicUrl=${url},image.kind=${kind},image.prefix=${prefix},image.tag=${tag}`],
      ...["--set", `replicas=${replicas}`],
      ...(adopting ? await this.adoptionFlags() : []),
    );
  }

  async remove(): Promise<void> {
    await this.helm("uninstall", "showboard", "--wait");
  }

  /** Only over an installation that Kustomize made. At any other time they would hide a conflict. */
  private async adoptionFlags(): Promise<string[]> {
    const isHelm3 = (await this.helm("version", "--short")).startsWith("v3.");
    return isHelm3 ? ["--take-ownership"] : ["--take-ownership", "--force-conflicts"];
  }

  private helm(...args: string[]): Promise<string> {
    return run({ words: ["helm", "--namespace", OPTIONS.namespace, ...args] });
  }
}

/** The `rack` overlay of a checkout or a release, under an overlay of our own as a venue would write it. */
export class Kustomize implements Installer {
  private readonly overlay = join(SCRATCH, "overlay");

  constructor(
    private readonly root: string,
    private readonly tag: string,
  ) {}

  async install(replicas: number): Promise<void> {
    this.writeOverlay(replicas);
    await run(showboardctlOf(this.root, "setup", OPTIONS.url));
    await kubectl("apply", "--kustomize", this.overlay);
  }

  async remove(): Promise<void> {
    await kubectl("delete", "--kustomize", this.overlay);
  }

  private writeOverlay(replicas: number): void {
    const { namespace, prefix } = OPTIONS;
    const kustomization = {
      namespace,
      resources: [relative(this.overlay, join(this.root, "deploy/kubernetes/rack"))],
      images: SERVICES.map((name) => ({ name: `showboard/${name}`, newName: `${prefix}/${name}`, newTag: this.tag })),
      replicas: REPLICATED.map((name) => ({ name, count: replicas })),
    };
    mkdirSync(this.overlay, { recursive: true });
    writeFileSync(join(this.overlay, "kustomization.yaml"), stringify(kustomization));
  }
}
