/** Running work in order, in turns or periodically, without blocking an event loop. */
package dev.showboard.common.async;
