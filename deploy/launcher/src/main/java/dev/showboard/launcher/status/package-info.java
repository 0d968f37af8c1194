/** The {@code status} command, which asks a running installation how it is. */
package dev.showboard.launcher.status;
