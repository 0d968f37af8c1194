/**
 * The embedded servers, for the launcher and the tests: PostgreSQL as a child process and Kafka in this one, with the
 * files and ports that they need. Every call blocks its thread.
 */
package dev.showboard.servers;
