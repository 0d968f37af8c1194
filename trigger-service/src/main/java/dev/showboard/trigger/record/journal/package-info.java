/**
 * The journal: each tap on local disk before it is sent, and its result after. Appends run on the tap's thread and
 * never wait for a sync.
 */
package dev.showboard.trigger.record.journal;
