/** Wheels, whose momentum is prescribed or which turn freely. */
package org.polhode.internal.effect.wheel;
