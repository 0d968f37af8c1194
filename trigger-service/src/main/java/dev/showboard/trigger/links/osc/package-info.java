/** Open Sound Control (OSC) as bytes, and its framing over TCP. It opens no socket. */
package dev.showboard.trigger.links.osc;
