/** Stores events with the change that they describe, and relays them to Kafka in order. */
package dev.showboard.common.outbox;
