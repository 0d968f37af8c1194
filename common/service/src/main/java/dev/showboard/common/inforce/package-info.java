/** Makes a write's answer wait until the write holds in every service, and say so when it does not yet. */
package dev.showboard.common.inforce;
