/** What sync-service asks this service about itself: its health and its callers. */
package dev.showboard.showobject.vitals;
