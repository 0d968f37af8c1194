/** Reads revocations from Kafka. */
package dev.showboard.showobject.devices;
