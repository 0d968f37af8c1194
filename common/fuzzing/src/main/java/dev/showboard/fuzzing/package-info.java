/** Runs the Jazzer fuzzer from an ordinary test. */
package dev.showboard.fuzzing;
