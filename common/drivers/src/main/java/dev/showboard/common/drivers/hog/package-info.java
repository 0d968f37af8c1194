/** The driver for Hog 4 and Hog OS 5: what to send, what their reports mean, and a simulator. */
package dev.showboard.common.drivers.hog;
