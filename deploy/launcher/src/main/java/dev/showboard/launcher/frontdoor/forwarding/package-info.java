/** Passes a request or a WebSocket to its service and the answer back, with no queue and no retry. */
package dev.showboard.launcher.frontdoor.forwarding;
