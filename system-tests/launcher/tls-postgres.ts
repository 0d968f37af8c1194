import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { connect, createServer, type Server } from "node:net";
import { pipeline } from "node:stream";
import { createSecureContext, TLSSocket } from "node:tls";

const SSL_REQUEST = "0000000804d2162f";

/** Writes a self-signed certificate for the host to `path`, and its key beside it. */
export function makeCertificate(path: string, host: string): string {
  const subject = ["-subj", `/CN=${host}`, "-addext", `subjectAltName=DNS:${host}`];
  const files = ["-out", path, "-keyout", `${path}.key`];
  execFileSync("openssl", ["req", "-x509", "-newkey", "rsa:2048", "-nodes", ...subject, ...files], { stdio: "ignore" });
  return path;
}

/** Makes the PostgreSQL at `target` appear at `port` as a server that takes only TLS. */
export async function servePostgresOverTls(port: number, target: number, certificate: string): Promise<Server> {
  const secureContext = createSecureContext({
    cert: readFileSync(certificate),
    key: readFileSync(`${certificate}.key`),
  });
  const server = createServer((client) => {
    client.on("error", () => client.destroy());
    client.once("data", (greeting) => {
      if (greeting.toString("hex") !== SSL_REQUEST) {
        client.destroy();
        return;
      }
      client.write("S");
      const secure = new TLSSocket(client, { isServer: true, secureContext });
      pipeline(secure, connect(target, "127.0.0.1"), secure, () => secure.destroy());
    });
  });
  await once(server.listen(port, "127.0.0.1"), "listening");
  return server;
}
