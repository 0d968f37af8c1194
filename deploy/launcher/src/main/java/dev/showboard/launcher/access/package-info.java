/** How the admin gets in: the admin's token, its replacement, and sign-in links. */
package dev.showboard.launcher.access;
