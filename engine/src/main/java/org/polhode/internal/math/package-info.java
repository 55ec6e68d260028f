/** Small numerical tools that allocate nothing and give the same bits on every JDK. */
package org.polhode.internal.math;
