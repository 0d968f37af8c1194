/** The failure that a command reports in one line, with no stack trace. */
package dev.showboard.launcher.errors;
