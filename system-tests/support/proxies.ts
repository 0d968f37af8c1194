import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect } from "@playwright/test";
import { venueUrl } from "./chromium";
import { freePort } from "./ports";

export const NGINX_SOCKETS =
  'proxy_http_version 1.1; proxy_set_header Upgrade $http_upgrade; proxy_set_header Connection "upgrade";';

/** A venue's own reverse proxy, on a loopback port. */
export class ReverseProxy {
  private constructor(
    readonly port: number,
    private readonly child: ChildProcess,
    private readonly dir: string,
  ) {}

  /** Its address as the test browser opens it. */
  get origin(): string {
    return venueUrl(`http://127.0.0.1:${this.port}`);
  }

  /** `server` is the content of its server block. */
  static async nginx(server: string, port?: number): Promise<ReverseProxy> {
    const listen = port ?? (await freePort());
    const paths = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"].map((kind) => `${kind}_temp_path ${kind};`);
    const text = `daemon off; pid nginx.pid; error_log stderr; events {}
      http { access_log off; ${paths.join(" ")} server { listen 127.0.0.1:${listen}; root none; ${server} } }`;
    return ReverseProxy.start(listen, "nginx.conf", text, (dir, file) => [
      "nginx",
      "-e",
      "stderr",
      "-p",
      dir,
      "-c",
      file,
    ]);
  }

  static async caddy(target: string): Promise<ReverseProxy> {
    const port = await freePort();
    const text = `{\nadmin off\nauto_https off\n}\n:${port} {\nbind 127.0.0.1\nreverse_proxy ${target}\n}\n`;
    return ReverseProxy.start(port, "Caddyfile", text, (_, file) => ["caddy", "run", "--config", file]);
  }

  static async traefik(target: string): Promise<ReverseProxy> {
    const port = await freePort();
    const routes = {
      routers: { showboard: { rule: "PathPrefix(`/`)", service: "showboard" } },
      services: { showboard: { loadBalancer: { servers: [{ url: target }] } } },
    };
    const proxy = await ReverseProxy.start(port, "routes.yaml", JSON.stringify({ http: routes }), (_, file) => [
      "traefik",
      "--global.checknewversion=false",
      "--global.sendanonymoususage=false",
      `--entrypoints.web.address=127.0.0.1:${port}`,
      `--providers.file.filename=${file}`,
    ]);
    // It listens before it has read its routes.
    await expect.poll(async () => (await fetch(`http://127.0.0.1:${port}/`)).status).toBe(200);
    return proxy;
  }

  private static async start(
    port: number,
    name: string,
    text: string,
    command: (dir: string, file: string) => [string, ...string[]],
  ): Promise<ReverseProxy> {
    const dir = mkdtempSync(join(tmpdir(), "showboard-proxy-"));
    // Started by root, nginx works as nobody.
    chmodSync(dir, 0o755);
    writeFileSync(join(dir, name), text);
    const [program, ...args] = command(dir, join(dir, name));
    const env = { PATH: `${process.env.PATH}:/usr/sbin`, HOME: dir };
    const child = spawn(program, args, { cwd: dir, env, stdio: ["ignore", "ignore", "pipe"] });
    let complaints = "";
    child.stderr.on("data", (data) => {
      complaints += data;
    });
    await once(child, "spawn");
    const kill = () => child.kill();
    process.once("exit", kill);
    child.once("exit", () => process.off("exit", kill));
    const state = () =>
      fetch(`http://127.0.0.1:${port}/q`).then(
        () => "listening",
        () => complaints,
      );
    await expect.poll(state).toBe("listening");
    return new ReverseProxy(port, child, dir);
  }

  async stop(): Promise<void> {
    // Caddy and Traefik would wait for their connections to end. nginx must stop its worker.
    if (this.child.kill(this.child.spawnfile === "nginx" ? "SIGTERM" : "SIGKILL")) await once(this.child, "exit");
    rmSync(this.dir, { recursive: true, force: true });
  }
}
