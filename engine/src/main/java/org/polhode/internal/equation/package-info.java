/**
 * Equations as expressions over scalars and 3-vectors. Effects write them, and the kernel lowers them to loops. Values
 * are in SI units.
 */
package org.polhode.internal.equation;
