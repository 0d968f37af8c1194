/** Devices, their roles and reach, and the signed tokens that carry them. */
package dev.showboard.common.access;
