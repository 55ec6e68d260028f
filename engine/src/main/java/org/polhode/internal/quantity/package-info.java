/** The keys that a study declares, and the numbers that are read from them: fixed, drawn or tabulated. */
package org.polhode.internal.quantity;
