/** The driver for any other OSC equipment, which is sent only an object's own messages. */
package dev.showboard.common.drivers.osc;
