/** Turns a study file, with the CAD report and the case table that it names, into a study that stands alone. */
package org.polhode.internal.resolve;
