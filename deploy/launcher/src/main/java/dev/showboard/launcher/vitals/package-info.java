/** What only the launcher can know to be wrong, on its way to the System page, the metrics and {@code status}. */
package dev.showboard.launcher.vitals;
