/**
 * Makes a write's answer wait until the write holds in every service, and say so when it does not yet. One thread, named
 * {@code in-force}, asks the outbox and Kafka for all waiting writes; each is answered on its own event loop.
 */
package dev.showboard.common.inforce;
