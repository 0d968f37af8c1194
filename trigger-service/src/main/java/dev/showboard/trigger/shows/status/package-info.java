/** What is known of each console, from its reports and from what it was sent. Any thread may use it. */
package dev.showboard.trigger.shows.status;
