/** Writes, prunes and restores backups. Daily ones run on the thread {@code backups}, since a drive may hang. */
package dev.showboard.launcher.backup;
