/** The API's error codes, and the problem that carries one. */
package dev.showboard.common.errors;
