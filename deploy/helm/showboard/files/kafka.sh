#!/usr/bin/env bash
# Runs one broker in Kafka's image, on a read-only root, and makes any topic that is missing.
# Usage: kafka.sh LISTEN_ADDRESS ADVERTISED_ADDRESS
set -euo pipefail

topics="showboard.show-objects showboard.boards showboard.triggers showboard.devices showboard.dead-letters"
bin=/opt/kafka/bin
log=/var/lib/kafka/data/log
export LOG_DIR=/tmp/logs
rm -f /tmp/topics-exist

# LOCAL is for making the topics: the advertised address leads nowhere until the broker counts as ready.
cat >/tmp/server.properties <<PROPERTIES
process.roles=broker,controller
node.id=1
controller.quorum.voters=1@127.0.0.1:19093
controller.listener.names=CONTROLLER
inter.broker.listener.name=LOCAL
listeners=SERVICES://$1,CONTROLLER://127.0.0.1:19093,LOCAL://127.0.0.1:19094
advertised.listeners=SERVICES://$2,LOCAL://127.0.0.1:19094
listener.security.protocol.map=SERVICES:PLAINTEXT,CONTROLLER:PLAINTEXT,LOCAL:PLAINTEXT
log.dirs=$log
auto.create.topics.enable=false
group.initial.rebalance.delay.ms=0
offsets.topic.num.partitions=1
offsets.topic.replication.factor=1
log.retention.hours=672
log.retention.bytes=1073741824
log.roll.hours=24
# With no other broker to hold a copy, a write is on disk before it is acknowledged.
log.flush.interval.messages=1
PROPERTIES

# Each run starts a JVM, and no service can reach the broker until the last is done. So a restart runs none.
tool() {
  JAVA_TOOL_OPTIONS=-XX:TieredStopAtLevel=1 "$bin/kafka-$1.sh" "${@:2}"
}

[[ -f $log/meta.properties ]] || tool storage format --cluster-id c2hvd2JvYXJkLWV2ZW50cw --config /tmp/server.properties

(
  until (: </dev/tcp/127.0.0.1/19094) 2>/dev/null; do sleep 0.5; done
  for topic in $topics; do
    until [[ -d $log/$topic-0 ]] || tool topics --bootstrap-server 127.0.0.1:19094 --create --if-not-exists --topic "$topic"; do
      sleep 1
    done
  done
  touch /tmp/topics-exist
) &

KAFKA_HEAP_OPTS="-Xms128m -Xmx512m" exec "$bin/kafka-server-start.sh" /tmp/server.properties
