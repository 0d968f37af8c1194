/** Reads the sent triggers in their stored order, for the event stream and for webhooks. */
package dev.showboard.trigger.subscribers.tail;
