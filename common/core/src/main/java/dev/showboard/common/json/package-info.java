/** JSON in and out: the shared mapper, and the strict reading of what clients send. */
package dev.showboard.common.json;
