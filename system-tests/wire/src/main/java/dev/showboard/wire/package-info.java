/**
 * The benchmark's stopwatch for taps, and the bare relay and proxy that Showboard is compared with. They use plain
 * sockets and threads, so that no library's time is measured.
 */
package dev.showboard.wire;
