/** The same motions on Hipparchus's Dormand-Prince integrator: the kernel's peer in benchmarks, and its check in verify. */
package org.polhode.internal.peer;
