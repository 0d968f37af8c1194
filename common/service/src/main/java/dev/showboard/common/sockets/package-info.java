/** Sending to WebSockets and guarding them. It runs on each socket's own thread, which for taps is the express lane. */
package dev.showboard.common.sockets;
