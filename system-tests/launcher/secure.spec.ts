import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:https";
import { join } from "node:path";
import { sceneGo } from "../support/in-force";
import { freePort } from "../support/ports";
import { expect, test } from "../support/test";
import { propertiesOf, SecureKafka } from "./secure-kafka";
import { makeCertificate } from "./tls-postgres";

const cleanUps: (() => unknown)[] = [];

test.afterEach(() => Promise.all(cleanUps.splice(0).map((cleanUp) => cleanUp())));

async function receiveOverTls(certificate: string): Promise<{ url: string; ids: string[] }> {
  const ids: string[] = [];
  const files = { cert: readFileSync(certificate), key: readFileSync(`${certificate}.key`) };
  const server = createServer(files, (request, response) => {
    ids.push(`${request.headers["webhook-id"]}`);
    response.writeHead(204).end();
  });
  const port = await freePort();
  await once(server.listen(port, "127.0.0.1"), "listening");
  cleanUps.push(() => server.close().closeAllConnections());
  return { url: `https://localhost:${port}/hook`, ids };
}

test("a venue's own Kafka and webhooks are reached over TLS, if their certificates are trusted", {
  tag: "@long",
}, async ({ installation, desk }) => {
  const { scratch, dir } = installation;
  const [trusted, stranger] = [
    makeCertificate(join(scratch, "trusted.pem"), "localhost"),
    makeCertificate(join(scratch, "stranger.pem"), "localhost"),
  ];
  const store = join(scratch, "authorities.jks");
  const into = ["-keystore", store, "-storetype", "JKS", "-storepass", "changeit"];
  execFileSync("keytool", ["-importcert", "-noprompt", "-file", trusted, ...into], { stdio: "pipe" });
  const kafka = await SecureKafka.start(scratch, trusted);
  cleanUps.push(() => kafka.stop());
  mkdirSync(dir);
  writeFileSync(join(dir, "settings.properties"), propertiesOf(kafka.clientSettings));
  installation.options = { env: { ...process.env, JAVA_TOOL_OPTIONS: `-Djavax.net.ssl.trustStore=${store}` } };
  await installation.start("--no-demo");
  const { api } = installation;

  const [good, bad] = [await receiveOverTls(trusted), await receiveOverTls(stranger)];
  await api.call("POST", "/webhooks", { url: good.url });
  const refused = await api.call<{ id: string }>("POST", "/webhooks", { url: bad.url });
  const show = await api.createShow();
  await api.createConsole(show.id, desk.settings);
  const scene = await api.createObject(show.id, { type: "scene", number: 1 });
  const { triggerId } = await api.tap({ objectId: scene.id });

  expect(await desk.take(1)).toEqual([sceneGo(1)]);
  await expect.poll(() => good.ids).toEqual([triggerId]);
  await expect
    .poll(async () => (await api.send("GET", `/webhooks/${refused.id}/deliveries`)).text)
    .toContain("TLS failed");
  expect(bad.ids).toEqual([]);
  expect(installation.read("logs/board-service.log")).not.toContain("ERROR");
});
