/** Limits the public port's connections: how many there are, and the bytes and time for one without a token. */
package dev.showboard.launcher.frontdoor.reception;
