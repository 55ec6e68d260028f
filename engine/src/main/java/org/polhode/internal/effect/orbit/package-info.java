/** A Kepler orbit: its frame, its gravity gradient, and the closed forms of stability in it. */
package org.polhode.internal.effect.orbit;
