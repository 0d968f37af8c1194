import { randomUUID } from "node:crypto";
import { connect } from "node:net";
import { type Consumer, Kafka, type KafkaConfig, logLevel } from "kafkajs";
import { hostAndPort, IN_CONTAINERS } from "./network";

const TOPICS = ["showboard.show-objects", "showboard.boards", "showboard.triggers"];

export interface CloudEvent {
  specversion: string;
  id: string;
  source: string;
  type: string;
  time: string;
  data: Record<string, unknown>;
}

/** A broker in a container advertises an address that only its neighbours reach, so every connection goes to this one. */
export function kafkaAt(broker: string): Kafka {
  const tunnelled: Partial<KafkaConfig> = {
    socketFactory: ({ onConnect }) => connect(hostAndPort(`tcp://${broker}`), onConnect),
    connectionTimeout: 20_000,
  };
  return new Kafka({ brokers: [broker], logLevel: logLevel.NOTHING, ...(IN_CONTAINERS && tunnelled) });
}

/** One show's events, read from Kafka as an outside subscriber would. */
export class Subscriber {
  private readonly records: { topic: string; event: CloudEvent }[] = [];

  private constructor(private readonly consumer: Consumer) {}

  static async open(broker: string, showId: string): Promise<Subscriber> {
    const consumer = kafkaAt(broker).consumer({ groupId: `test-${randomUUID()}`, maxWaitTimeInMs: 100 });
    const subscriber = new Subscriber(consumer);
    await consumer.connect();
    await consumer.subscribe({ topics: TOPICS, fromBeginning: true });
    await consumer.run({
      autoCommit: false,
      eachMessage: async ({ topic, message }) => {
        if (`${message.key}` === showId) subscriber.records.push({ topic, event: JSON.parse(`${message.value}`) });
      },
    });
    return subscriber;
  }

  /** Delivery is at least once, so a repeated id is dropped. */
  events(topic: string, type: string): CloudEvent[] {
    const matching = this.records.filter((record) => record.topic === topic && record.event.type === type);
    return [...new Map(matching.map(({ event }) => [event.id, event])).values()];
  }

  /** In order, repeats included. */
  everyId(topic: string): string[] {
    return this.records.filter((record) => record.topic === topic).map(({ event }) => event.id);
  }

  close(): Promise<void> {
    return this.consumer.disconnect();
  }
}
