/** Inertia tensors and their principal axes, as reusable buffers for the sweep's hot path. */
package org.polhode.internal.body;
