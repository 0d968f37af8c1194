/** Replaces Kafka's clock with a steady one. It works only ahead of kafka-clients on the class path. */
package org.apache.kafka.common.utils;
