/** Formulas that users write in a study. They are parsed and checked, and never run as code. */
package org.polhode.internal.formula;
