/** The rigid body: its mass properties and initial spin, and Euler's equation, which sums up every other effect. */
package org.polhode.internal.effect.rigid;
