/** Quaternions and the twelve Euler sequences, over Hipparchus. Everything is immutable, and angles are in radians. */
package org.polhode.attitude;
