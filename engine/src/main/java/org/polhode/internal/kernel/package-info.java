/**
 * The Taylor integrator, which knows no physics. Equations are lowered once to a tape of loops; each sample has a lane;
 * and two back ends, vector and scalar, run the same operations in the same order, so they give the same bits. The
 * manual's page on the numerical method has the derivations.
 */
package org.polhode.internal.kernel;
