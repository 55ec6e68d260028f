/** What closed forms say about one spacecraft: its spin axis, its linear stability and its polhode. */
package org.polhode.internal.theory;
