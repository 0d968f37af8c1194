/**
 * Takes other services' events from Kafka: applies them show by show, gives receipts, dead-letters what cannot be
 * applied and asks for its repair. Nothing blocks the consumer's thread or an event loop: events in trouble get a
 * thread of their own, and Kafka is asked about offsets on a worker.
 */
package dev.showboard.common.intake;
