/** The admin's token, and what a restore must not forget about who may get in. */
package dev.showboard.launcher.access;
