/** Questions asked of results: SQL, the summary, requirements, sensitivities and verification. */
package org.polhode.internal.analysis;
