/** Virtual consoles: a driver's simulation behind a real loopback socket, on an event loop. */
package dev.showboard.trigger.shows.simulators;
