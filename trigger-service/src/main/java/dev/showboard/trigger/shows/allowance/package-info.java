/** How the consoles of all shows share the memory for their monitors and playbacks. */
package dev.showboard.trigger.shows.allowance;
