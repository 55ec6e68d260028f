/** Burns: the thrust and its jet damping, the propellant that they drain, and the delta-V that they give. */
package org.polhode.internal.effect.burn;
