/** What the services' tests share: real PostgreSQL and Kafka, clients for their APIs, and the architecture rules. */
package dev.showboard.testing;
