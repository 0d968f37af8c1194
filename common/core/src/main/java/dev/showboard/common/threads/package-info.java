/** Real-time priority, the steady clock, and noticing that the process was stalled. */
package dev.showboard.common.threads;
