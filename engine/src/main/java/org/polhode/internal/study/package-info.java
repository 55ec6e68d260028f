/** A study as records, the readers of its sections, and the pure function from an id to a spacecraft. */
package org.polhode.internal.study;
