/**
 * The Taylor integrator. Each body has a lane; a model is a list of polynomial terms; and two back ends, vector and
 * scalar, run the same operations in the same order, so they give the same bits.
 */
package org.polhode.internal.kernel;
