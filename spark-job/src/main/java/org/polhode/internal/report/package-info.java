/** Self-contained HTML pages. Java gathers their figures as JSON, and the scripts beside these classes draw them. */
package org.polhode.internal.report;
