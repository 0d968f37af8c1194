/**
 * The ways in: REST and the trigger socket. Each makes an intent: who asks, for what, and by when. Sockets are read on
 * the {@code taps} thread and requests on an event loop, so nothing here may block.
 */
package dev.showboard.trigger.entry;
