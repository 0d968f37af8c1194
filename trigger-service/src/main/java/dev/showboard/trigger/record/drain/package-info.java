/**
 * Keeps the journal: syncs and trims it on the {@code journal} thread, and moves its taps to the history and the outbox
 * on the database's event loop.
 */
package dev.showboard.trigger.record.drain;
