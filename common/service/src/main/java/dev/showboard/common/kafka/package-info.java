/** Finding Kafka at the start, and questions to it about topics and groups. The questions block. */
package dev.showboard.common.kafka;
