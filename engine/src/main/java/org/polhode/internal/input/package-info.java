/** Reads users' files into trees, numbers and units, each of which knows the place that it came from. */
package org.polhode.internal.input;
