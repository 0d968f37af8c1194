/** Tells the client what each kind of console supports. */
package dev.showboard.sync.drivers;
