/** What an installation is made of: its release, processes, ports and databases. */
package dev.showboard.launcher.parts;
