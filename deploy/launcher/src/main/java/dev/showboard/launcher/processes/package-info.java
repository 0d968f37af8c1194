/** How each part's process is started and ended: its command line, environment and log. */
package dev.showboard.launcher.processes;
