/** Mass budgets: a table of items with their uncertainties, turned into a study's parts. */
package org.polhode.internal.budget;
