/**
 * Whether an intent is allowed, new and fresh, and which consoles it goes to. {@code Taps} is the one way to a console.
 * It runs on the thread that read the tap, from memory alone: no database and no Kafka.
 */
package dev.showboard.trigger.deciding;
