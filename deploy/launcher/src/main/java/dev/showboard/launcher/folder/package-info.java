/** The data folder: its layout, lock, secrets and settings, and its repair after a careless copy. */
package dev.showboard.launcher.folder;
