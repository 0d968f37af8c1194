/** Webhooks: their settings, and signed delivery with retries, each on a thread of its own. */
package dev.showboard.trigger.subscribers.webhooks;
