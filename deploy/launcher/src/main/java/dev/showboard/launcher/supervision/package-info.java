/** Restarts a part that exits or hangs. Each part has one thread that runs it and one that watches it. */
package dev.showboard.launcher.supervision;
