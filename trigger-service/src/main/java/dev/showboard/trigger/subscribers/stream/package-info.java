/** Sent triggers as server-sent events, written on an event loop at each reader's own pace. */
package dev.showboard.trigger.subscribers.stream;
