/**
 * What a driver is, and the values that it takes and gives. Each subpackage is one driver, and all that is known of its
 * kind of console. None has a socket or a clock, so any thread may call one.
 */
package dev.showboard.common.drivers;
