/** How old things are, on a server whose wall clock may be wrong for a while. */
package dev.showboard.common.time;
