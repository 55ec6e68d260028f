/** A mass on a spring in a straight tube: the ball-in-tube nutation damper. */
package org.polhode.internal.effect.slider;
