/** The list of devices: adding, pairing and revoking them, and replacing the installation's own admin. */
package dev.showboard.sync.devices;
