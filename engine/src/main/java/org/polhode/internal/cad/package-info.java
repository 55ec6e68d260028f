/** Reads files of mass properties: CAD reports, Nastran's weight table, URDF and CCSDS attitude messages. */
package org.polhode.internal.cad;
