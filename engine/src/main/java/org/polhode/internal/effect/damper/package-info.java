/** A sphere in viscous fluid, which stands for whatever dissipates. */
package org.polhode.internal.effect.damper;
