/** The limits on what a caller can make a service keep, and the rules that share each limit fairly. */
package dev.showboard.common.limits;
