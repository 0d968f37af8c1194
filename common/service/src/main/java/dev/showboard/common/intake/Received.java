package dev.showboard.common.intake;

import dev.showboard.common.events.Event;
import org.apache.kafka.clients.consumer.ConsumerRecord;

record Received(ConsumerRecord<byte[], byte[]> record, Event event) {}
