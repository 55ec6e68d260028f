/** The results folder: its manifest, its Parquet files and its lock. Every path goes through Hadoop's file system. */
package org.polhode.internal.results;
