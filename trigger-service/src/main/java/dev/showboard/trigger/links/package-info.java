/**
 * Writes transmissions in order, with a lane for each address and port. What is due is written on the caller's thread,
 * and later keys on {@code key-lane}. Connecting and reading have threads of their own.
 */
package dev.showboard.trigger.links;
