/** Case tables: CSV, TSV and xlsx files as grids of text, and as the typed columns that a study draws on. */
package org.polhode.internal.table;
