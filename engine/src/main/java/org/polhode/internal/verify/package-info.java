/** Holds a stored row against this build's replay and against the reference integrator. */
package org.polhode.internal.verify;
