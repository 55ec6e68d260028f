/** The verdict for any craft: its steady spin, and the roots of its own equations linearised there. */
package org.polhode.internal.stability;
