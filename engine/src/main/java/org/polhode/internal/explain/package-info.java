/** One case at a time, without Spark: its figures, its verdict in words, and its time history. */
package org.polhode.internal.explain;
