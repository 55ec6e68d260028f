/** Benchmarks. The machine may be noisy, so what counts is a ratio between things that were timed in turns in one run. */
package org.polhode.internal.bench;
