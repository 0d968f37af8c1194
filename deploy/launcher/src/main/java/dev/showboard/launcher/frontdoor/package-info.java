/**
 * The reverse proxy on the one public port, in a process of its own: routing and {@code /health}. It and its
 * subpackages run on one event loop, which nothing may block. Only trigger sockets move to the thread {@code taps}.
 */
package dev.showboard.launcher.frontdoor;
