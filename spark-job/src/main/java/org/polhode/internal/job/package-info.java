/** Starts Spark, plans a study's ranges and runs one task for each. */
package org.polhode.internal.job;
