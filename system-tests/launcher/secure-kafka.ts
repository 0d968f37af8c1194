import { type ChildProcess, execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { inCheckout } from "../support/checkout";
import { freePort } from "../support/ports";
import { expect } from "../support/test";

const PASSWORD = "a venue's own";
const SCRAM = "org.apache.kafka.common.security.scram.ScramLoginModule required";
const LOG_THE_START = "-Dorg.slf4j.simpleLogger.log.kafka.server.KafkaRaftServer=info";

export function propertiesOf(settings: Record<string, string | number>): string {
  return Object.entries(settings)
    .map(([name, value]) => `${name}=${value}\n`)
    .join("");
}

/** Any build's launcher holds a whole broker. */
function brokerClassPath(): string {
  const folders = readdirSync(inCheckout(".build")).map((build) => inCheckout(`.build/${build}/launcher`));
  return `${folders.find(existsSync)}/*`;
}

/** A venue's own broker on loopback, which takes clients only over TLS and with a password. */
export class SecureKafka {
  private constructor(
    private readonly broker: ChildProcess,
    /** For settings.properties. */
    readonly clientSettings: Record<string, string>,
  ) {}

  /** The certificate must name localhost. */
  static async start(folder: string, certificate: string): Promise<SecureKafka> {
    const [port, inner, controller] = [await freePort(), await freePort(), await freePort()];
    const [settings, keyStore] = [join(folder, "broker.properties"), join(folder, "broker.pem")];
    writeFileSync(keyStore, `${readFileSync(`${certificate}.key`)}${readFileSync(certificate)}`);
    writeFileSync(
      settings,
      propertiesOf({
        "node.id": 1,
        "process.roles": "broker,controller",
        "log.dirs": join(folder, "broker"),
        "controller.quorum.voters": `1@127.0.0.1:${controller}`,
        "controller.listener.names": "CONTROLLER",
        "inter.broker.listener.name": "INNER",
        listeners: `SECURE://127.0.0.1:${port},INNER://127.0.0.1:${inner},CONTROLLER://127.0.0.1:${controller}`,
        "advertised.listeners": `SECURE://localhost:${port},INNER://127.0.0.1:${inner}`,
        "listener.security.protocol.map": "SECURE:SASL_SSL,INNER:PLAINTEXT,CONTROLLER:PLAINTEXT",
        "sasl.enabled.mechanisms": "SCRAM-SHA-512",
        "listener.name.secure.scram-sha-512.sasl.jaas.config": `${SCRAM};`,
        "ssl.keystore.type": "PEM",
        "ssl.keystore.location": keyStore,
        "offsets.topic.num.partitions": 1,
        "offsets.topic.replication.factor": 1,
        "group.initial.rebalance.delay.ms": 0,
      }),
    );
    const java = ["-Xmx384m", "-XX:TieredStopAtLevel=1", LOG_THE_START, "-cp", brokerClassPath()];
    const user = `SCRAM-SHA-512=[name=showboard,password="${PASSWORD}"]`;
    const format = ["format", "--config", settings, "--cluster-id", "c2hvd2JvYXJkLXRlc3RzMQ", "--add-scram", user];
    execFileSync("java", [...java, "kafka.tools.StorageTool", ...format], { stdio: "pipe" });

    const broker = spawn("java", [...java, "kafka.Kafka", settings]);
    let log = "";
    for (const output of [broker.stdout, broker.stderr])
      output.on("data", (text) => {
        log += text;
      });
    const kafka = new SecureKafka(broker, {
      "kafka.bootstrap.servers": `localhost:${port}`,
      "kafka.security.protocol": "SASL_SSL",
      "kafka.sasl.mechanism": "SCRAM-SHA-512",
      "kafka.sasl.jaas.config": `${SCRAM} username="showboard" password="${PASSWORD}";`,
      "kafka.ssl.truststore.type": "PEM",
      "kafka.ssl.truststore.location": certificate,
    });
    try {
      await expect.poll(() => log).toContain("Kafka Server started");
    } catch (failure) {
      await kafka.stop();
      throw failure;
    }
    return kafka;
  }

  async stop(): Promise<void> {
    if (this.broker.kill("SIGKILL")) await once(this.broker, "exit");
  }
}
