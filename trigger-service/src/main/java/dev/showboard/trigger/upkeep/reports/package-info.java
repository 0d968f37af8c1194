/** What sync-service asks of every service: its vitals, and the devices that have called it. */
package dev.showboard.trigger.upkeep.reports;
