/** Questions to Kafka about topics and groups. They block. */
package dev.showboard.common.kafka;
