/** A mass on a ball joint: slosh, a wire boom or a whip antenna. */
package org.polhode.internal.effect.pendulum;
