/**
 * The same motions on Hipparchus's integrator, for {@code verify}, tests and benchmarks. Each effect's folder has its
 * share of the equations, written by hand in other variables, so that they have no code in common with the kernel's.
 */
package org.polhode.internal.reference;
