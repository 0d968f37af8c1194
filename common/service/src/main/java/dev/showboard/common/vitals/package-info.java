/** Metrics and findings. Probes run on a worker thread, and only when somebody asks. */
package dev.showboard.common.vitals;
