/** From rows to decisions: verdicts, rare failures, Sobol's indices and the search for a limit. None of it knows where rows are computed. */
package org.polhode.internal.decision;
