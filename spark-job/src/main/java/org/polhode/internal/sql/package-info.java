/** The data source {@code polhode}: a study as a Spark table, computed on demand. One small class for each of Spark's roles. */
package org.polhode.internal.sql;
