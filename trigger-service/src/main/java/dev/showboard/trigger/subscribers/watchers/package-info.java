/**
 * Tells trigger sockets of their show's status and of other devices' taps. A worker builds the frames, and the
 * {@code taps} thread writes a few at a time between taps.
 */
package dev.showboard.trigger.subscribers.watchers;
