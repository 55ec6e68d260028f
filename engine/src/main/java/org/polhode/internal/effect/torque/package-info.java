/** Torques in body axes, constant or by formula, in windows of time. */
package org.polhode.internal.effect.torque;
