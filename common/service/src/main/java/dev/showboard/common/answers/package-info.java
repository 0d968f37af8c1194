/** Gets answers of any size to readers of any speed, in bounded memory. */
package dev.showboard.common.answers;
