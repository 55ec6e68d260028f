/** The exact motion of a torque-free rigid body. Everything is immutable and in SI units. */
package org.polhode.theory;
