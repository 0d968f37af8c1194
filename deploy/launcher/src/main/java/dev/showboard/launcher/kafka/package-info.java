/** The built-in Kafka's process, which deletes old events itself, and the topics on a Kafka that the venue runs. */
package dev.showboard.launcher.kafka;
