/** The events on Kafka, and their CloudEvents envelope. Subscribers may build on these types. */
package dev.showboard.common.events;
