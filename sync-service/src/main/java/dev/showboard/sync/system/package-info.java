/** The health and metrics of the whole installation, gathered from every service and the launcher. */
package dev.showboard.sync.system;
