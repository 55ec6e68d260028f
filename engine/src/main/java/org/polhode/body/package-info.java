/** Mass properties and the relations of rigid-body dynamics. Everything is immutable and in SI units. */
package org.polhode.body;
