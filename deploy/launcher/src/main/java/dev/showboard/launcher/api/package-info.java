/** The launcher as a client of the running installation's API. Every call blocks its thread. */
package dev.showboard.launcher.api;
