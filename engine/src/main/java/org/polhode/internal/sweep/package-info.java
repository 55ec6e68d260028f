/** Turns a study and a range of ids into blocks of primitive columns, and holds the one catalogue of those columns. */
package org.polhode.internal.sweep;
