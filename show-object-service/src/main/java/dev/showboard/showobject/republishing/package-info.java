/** Publishes shows and objects again, for a lost Kafka log or a reader whose copy is damaged. */
package dev.showboard.showobject.republishing;
