/** A loss of energy that has a stated nutation time constant. */
package org.polhode.internal.effect.dissipation;
