/**
 * Tells trigger-service how long a tap may have waited here. For an open socket, it runs on the thread {@code taps}.
 */
package dev.showboard.launcher.frontdoor.arrivals;
