/**
 * Opens links and feedback ports to match the consoles, on a thread that may block, and passes each report to its
 * console's status on the thread that read it.
 */
package dev.showboard.trigger.shows.wiring;
